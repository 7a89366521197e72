"""The replay: one web page that steps through parses. Python reads the record; its script shows."""

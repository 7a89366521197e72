"""The replay: a web page that steps through parses. The web shell uses its components too."""

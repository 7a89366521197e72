"""Static checks: what can be seen to be wrong without parsing a sentence."""

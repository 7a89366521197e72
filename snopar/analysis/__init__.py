"""What can be learnt from any grammar through its outline and the records of its parses."""

"""What every notation shares: text, diagnostics, outlines, events and limits."""

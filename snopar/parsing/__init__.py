"""What every engine shares: a grammar's contract, the job, events, the outline, the outcome."""

"""Reading a design, evaluating its rules, judging its checks and tracing any value."""

"""What people read: terminal text, calculation sheets and workbooks. Each reads the trace and judges nothing."""

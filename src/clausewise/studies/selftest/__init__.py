"""Testing the rules: their worked examples, and whether those would notice a change."""

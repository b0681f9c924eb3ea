"""Jobs that run the engine many times: audits, comparisons, tables, sizing, batches and tests of the rules."""

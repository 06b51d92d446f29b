"""The same rule files, decided by the Rete network of durable-rules."""

"""Keypads, displays, counters and converters. Each is handed its bus or pins."""

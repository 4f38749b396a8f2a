"""(state, event) -> (state, replies, writes). No I/O, and nothing of Telegram."""

"""The Telegram channel. It owns its intake, because PTB's Updater confirms updates before they are stored."""

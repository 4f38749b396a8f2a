"""Prometheus metrics. No label holds a user, a chat or a text."""

from prometheus_client import Counter, Gauge, Histogram

UPDATES = Counter("torquebot_updates", "Updates, by what became of them", ["outcome"])
REPLIES = Counter("torquebot_replies", "Replies, by what became of them", ["outcome"])
SEND_RETRIES = Counter("torquebot_send_retries", "Sends that had to be repeated", ["reason"])
BACKLOG = Gauge("torquebot_backlog", "Rows waiting in the shared database", ["queue"])
COMMIT_SECONDS = Histogram("torquebot_commit_seconds", "From receiving updates to their commit")

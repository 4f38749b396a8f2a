"""Delivery, conversations and calculations."""

from alembic import op
from sqlalchemy import BigInteger, Column, Double, Integer, Text

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "inbox",
        Column("key", Text, primary_key=True),
        Column("update_id", BigInteger, nullable=False),
        Column("user_id", BigInteger, nullable=False),
        Column("status", Text, nullable=False),
        Column("payload", Text),
        Column("attempts", Integer, nullable=False),
        Column("received_at", Double, nullable=False),
        Column("not_before", Double, nullable=False),
    )
    op.create_index("inbox_by_status", "inbox", ["status", "user_id"])
    op.create_table(
        "outbox",
        Column("id", BigInteger().with_variant(Integer, "sqlite"), primary_key=True),
        Column("chat_id", BigInteger, nullable=False),
        Column("user_id", BigInteger, nullable=False),
        Column("payload", Text, nullable=False),
        Column("created_at", Double, nullable=False),
        sqlite_autoincrement=True,
    )
    op.create_index("outbox_by_chat", "outbox", ["chat_id", "id"])
    op.create_table(
        "conversations",
        Column("user_id", BigInteger, primary_key=True),
        Column("chat_id", BigInteger, primary_key=True),
        Column("thread_id", BigInteger, primary_key=True),
        Column("state", Text, nullable=False),
        Column("last_update_id", BigInteger, nullable=False),
        Column("updated_at", Double, nullable=False),
    )
    op.create_table(
        "wizard_messages",
        Column("user_id", BigInteger, primary_key=True),
        Column("chat_id", BigInteger, primary_key=True),
        Column("thread_id", BigInteger, primary_key=True),
        Column("message_id", BigInteger, nullable=False),
        Column("sent_at", Double, nullable=False),
    )
    op.create_table(
        "profiles",
        Column("user_id", BigInteger, primary_key=True, autoincrement=False),
        Column("body", Text, nullable=False),
    )
    op.create_table(
        "calculations",
        Column("id", Text, primary_key=True),
        Column("user_id", BigInteger, nullable=False),
        Column("stored_at", Double, nullable=False),
        Column("body", Text, nullable=False),
    )
    op.create_index("calculations_by_user", "calculations", ["user_id", "stored_at"])

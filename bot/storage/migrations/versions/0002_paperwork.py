"""Tags, share links and torque logs."""

from alembic import op
from sqlalchemy import BigInteger, Column, Double, Text

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.create_table(
        "tags",
        Column("user_id", BigInteger, primary_key=True),
        Column("key", Text, primary_key=True),
        Column("name", Text, nullable=False),
        Column("calculation_id", Text, nullable=False),
        Column("stored_at", Double, nullable=False),
    )
    op.create_table(
        "shares",
        Column("token", Text, primary_key=True),
        Column("user_id", BigInteger, nullable=False),
        Column("calculation_id", Text, nullable=False),
    )
    op.create_index("shares_by_user", "shares", ["user_id", "calculation_id"])
    op.create_table(
        "log_entries",
        Column("id", Text, primary_key=True),
        Column("user_id", BigInteger, nullable=False),
        Column("job_key", Text, nullable=False),
        Column("job", Text, nullable=False),
        Column("stored_at", Double, nullable=False),
        Column("body", Text, nullable=False),
    )
    op.create_index("log_entries_by_job", "log_entries", ["user_id", "job_key", "stored_at"])

"""The one gate to a job: it finds the user among the members, anew for each turn and each document."""

import zlib
from dataclasses import dataclass
from datetime import datetime
from typing import TypeVar, cast

from sqlalchemy import Connection

from bot.crew.access import MEMBERS_LOCK, Invitation, Job, JobWrite, Join, Member, Membership, NewJob, Role
from bot.crew.settings import JobSettings
from bot.discovery import import_all
from bot.records import name_key
from bot.storage.crew.rows import READERS, WRITERS, JobRows
from bot.storage.database import is_postgresql
from bot.storage.reading import body_of, read_record
from bot.storage.statements import run

_Reader = TypeVar("_Reader")

_MINE = (
    "SELECT j.id, j.name, j.body, m.name, m.role FROM members AS m JOIN jobs AS j ON j.id = m.job_id "
    "WHERE m.user_id = :user"
)
_TIED = "AND j.id = (SELECT job_id FROM tied_chats WHERE chat_id = :group)"
_ADD_MEMBER = (
    "INSERT INTO members (job_id, user_id, role, name, language, joined_at) "
    "VALUES (:job, :user, :role, :name, :language, :now) ON CONFLICT DO NOTHING"
)


def add_member(connection: Connection, job_id: str, member: Member, now: float, language: str | None = None) -> None:
    user_id, name, role = member
    run(connection, _ADD_MEMBER, job=job_id, user=user_id, role=role, name=name, language=language, now=now)


def _lock_number(text: str) -> int:
    return zlib.crc32(text.encode()) - 2**31


@dataclass
class CrewRecords:
    """`group` is the chat, where it is not the user's own. `current_id` is the job that their profile names."""

    connection: Connection
    user_id: int
    group: int | None = None
    current_id: str | None = None
    language: str | None = None

    def _membership(self, job_id: str, job_name: str, body: str, name: str, role: Role) -> Membership:
        settings = read_record(JobSettings, body)
        if settings is None:
            raise ValueError(f"The settings of job {job_id} cannot be read")
        return Membership(Job(job_id, job_name, settings), self.user_id, name, role)

    def _mine(self, condition: str = "", **values: object) -> list[Membership]:
        sql = f"{_MINE} {'' if self.group is None else _TIED} {condition}"
        found = run(self.connection, sql, user=self.user_id, group=self.group, **values)
        return [self._membership(*row) for row in found.rows]

    def job(self, job_id: str) -> Membership | None:
        return next(iter(self._mine("AND j.id = :job", job=job_id)), None)

    def current(self) -> Membership | None:
        if self.group is not None:
            return next(iter(self._mine()), None)
        return self.job(self.current_id) if self.current_id else None

    def jobs(self) -> list[Membership]:
        return self._mine("ORDER BY m.joined_at DESC, j.id")

    def members(self, membership: Membership) -> list[Member]:
        return self._members(membership.job.id)

    def _members(self, job_id: str) -> list[Member]:
        sql = "SELECT user_id, name, role FROM members WHERE job_id = :job ORDER BY joined_at, user_id"
        return [Member._make(row) for row in run(self.connection, sql, job=job_id).rows]

    def jobs_led(self) -> int:
        sql = "SELECT count(*) FROM members WHERE user_id = :user AND role = 'lead'"
        return int(run(self.connection, sql, user=self.user_id).first)

    def has_signed_for_others(self) -> bool:
        """Also in a job that the user is no longer in."""
        shared = "WHERE user_id = :user AND job_id IN (SELECT job_id FROM members WHERE user_id <> :user)"
        sql = f"SELECT EXISTS (SELECT 1 FROM log_entries {shared}) OR EXISTS (SELECT 1 FROM events {shared})"
        return bool(run(self.connection, sql, user=self.user_id).first)

    def is_group_tied(self) -> bool:
        self._lock(f"group {self.group}", "")
        return bool(run(self.connection, "SELECT 1 FROM tied_chats WHERE chat_id = :group", group=self.group).rows)

    def to_tie(self, name: str) -> Membership | None:
        named = [
            each
            for each in CrewRecords(self.connection, self.user_id).jobs()
            if name_key(each.job.name) == name_key(name)
        ]
        return min(named, key=lambda each: (each.role != "lead", each.job.id != self.current_id), default=None)

    def invitation(self, token: str, now: datetime) -> Invitation | None:
        sql = (
            "SELECT j.id, j.name, i.role FROM invites AS i JOIN jobs AS j ON j.id = i.job_id "
            "WHERE i.token = :token AND i.expires_at > :now"
        )
        if job_id := run(self.connection, sql, token=token, now=now.timestamp()).first:
            self._lock(job_id, MEMBERS_LOCK)
        # Again, since a removal may have revoked it while this waited.
        for job_id, name, role in run(self.connection, sql, token=token, now=now.timestamp()).rows:
            members = self._members(job_id)
            return Invitation(job_id, name, role, next(each for each in members if each.role == "lead"), len(members))
        return None

    def language_of(self, user_id: int) -> str | None:
        sql = "SELECT language FROM members WHERE user_id = :user ORDER BY joined_at DESC LIMIT 1"
        language: str | None = run(self.connection, sql, user=user_id).first
        return language

    def note_language(self, code: str) -> None:
        """For what the other members' turns write to this user."""
        sql = "UPDATE members SET language = :code WHERE user_id = :user AND COALESCE(language, 'en') <> :code"
        run(self.connection, sql, user=self.user_id, code=code)

    def lock(self, membership: Membership, key: str = "") -> None:
        self._lock(membership.job.id, key)

    def _lock(self, job_id: str, key: str) -> None:
        # SQLite's one writer holds everything. PostgreSQL keeps locks of two numbers apart from those of one.
        if is_postgresql(self.connection):
            sql = "SELECT pg_advisory_xact_lock(CAST(:job AS integer), CAST(:key AS integer))"
            run(self.connection, sql, job=_lock_number(job_id), key=_lock_number(key))

    def reader(self, kind: type[_Reader], membership: Membership) -> _Reader:
        import_all("bot.storage.crew")
        return cast(_Reader, READERS[kind](self.connection, membership))

    def _start(self, write: NewJob, now: float) -> None:
        sql = "INSERT INTO jobs (id, name, created_at, body) VALUES (:id, :name, :now, :body)"
        run(self.connection, sql, id=write.id, name=write.name, now=now, body=body_of(JobSettings()))
        add_member(self.connection, write.id, Member(self.user_id, write.lead_name, "lead"), now, self.language)
        if self.group is not None:
            sql = "INSERT INTO tied_chats (chat_id, job_id) VALUES (:group, :id)"
            run(self.connection, sql, group=self.group, id=write.id)

    def write(self, write: JobWrite, now: float) -> None:
        if isinstance(write, NewJob):
            self._start(write, now)
        elif isinstance(write, Join):
            member = Member(self.user_id, write.name, write.invitation.role)
            add_member(self.connection, write.invitation.job_id, member, now, self.language)
        elif write.membership.user_id != self.user_id or not write.membership.may(write.needs):
            raise PermissionError(f"A {write.membership.role} may not {write.needs}")
        else:
            import_all("bot.storage.crew")
            WRITERS[type(write)](JobRows(self.connection, write.membership), write, now)

"""The TORQUEBOT_* settings. docs/operating.md lists them."""

import re
from typing import Annotated, Self
from urllib.parse import urlsplit

from platformdirs import user_data_path
from pydantic import Field, SecretStr, ValidationError, field_validator, model_validator
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict


class BadSetting(Exception):
    """Its message names the setting, and never its value."""


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="TORQUEBOT_", env_ignore_empty=True, frozen=True)

    token: SecretStr | None = None
    api_url: str = "https://api.telegram.org"
    database_url: str = Field(
        default_factory=lambda: f"sqlite:///{user_data_path('torquebot') / 'torquebot.db'}", repr=False
    )
    allowed_users: Annotated[frozenset[int], NoDecode] = frozenset()
    contact: str = Field(default="whoever runs this bot", max_length=100)
    rate_limit: int = Field(default=240, ge=0)
    pacing: bool = True
    webhook_url: str | None = None
    webhook_secret: SecretStr | None = None
    host: str = "127.0.0.1"
    port: int | None = Field(default=None, ge=1, le=65535)

    @field_validator("allowed_users", mode="before")
    @classmethod
    def _split_ids(cls, value: object) -> object:
        if not isinstance(value, str):
            return value
        ids = re.findall(r"[^\s,;]+", value)
        if not all(each.isascii() and each.isdigit() for each in ids) or (value.strip() and not ids):
            raise ValueError("must be numeric user ids, separated by commas")
        return ids

    @field_validator("token", mode="before")
    @classmethod
    def _fit_a_url(cls, value: object) -> object:
        if isinstance(value, str) and not re.fullmatch(r"[\w:-]+", value.strip(), re.ASCII):
            raise ValueError("is not a bot token, which looks like 123456:ABC-def")
        return value.strip() if isinstance(value, str) else value

    @field_validator("api_url", "webhook_url")
    @classmethod
    def _be_a_url(cls, value: str | None) -> str | None:
        if value and (urlsplit(value).scheme not in ("http", "https") or not urlsplit(value).hostname):
            raise ValueError("must be a URL that starts with https://")
        return value

    @model_validator(mode="after")
    def _guard_the_webhook(self) -> Self:
        secret = self.webhook_secret.get_secret_value() if self.webhook_secret else ""
        if self.webhook_url and not re.fullmatch(r"[\w-]{1,256}", secret, re.ASCII):
            raise ValueError("A webhook needs TORQUEBOT_WEBHOOK_SECRET: 1 to 256 of A-Z, a-z, 0-9, _ and -")
        return self

    @property
    def secrets(self) -> list[str]:
        return [secret.get_secret_value() for secret in (self.token, self.webhook_secret) if secret]


def load_settings() -> Settings:
    try:
        return Settings()
    except ValidationError as error:
        problem = error.errors()[0]
        name = f"TORQUEBOT_{str(problem['loc'][0]).upper()}: " if problem["loc"] else ""
        raise BadSetting(f"{name}{problem['msg'].removeprefix('Value error, ')}.") from None

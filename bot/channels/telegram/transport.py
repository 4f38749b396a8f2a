"""python-telegram-bot's HTTP, on aiohttp.

Its default, httpx, looks over every open connection for every request. With a shift's worth of chats
answered at once, that was the bot's largest use of CPU.
"""

from typing import Any
from urllib.parse import urlsplit
from urllib.request import getproxies, proxy_bypass

import aiohttp
from httpx import create_ssl_context
from telegram.error import NetworkError, TimedOut
from telegram.request import BaseRequest, RequestData

_CONNECTIONS = 100
_CONNECT_SECONDS, _READ_SECONDS, _FILE_SECONDS = 5, 5, 120


class Unreachable(NetworkError):
    """No connection was made, so nothing can have arrived."""


def _body(request_data: RequestData | None) -> dict[str, str] | aiohttp.FormData | None:
    if request_data is None or not request_data.contains_files:
        return request_data.json_parameters if request_data else None
    form = aiohttp.FormData(request_data.json_parameters, quote_fields=False)
    for field, (name, content, media_type) in request_data.multipart_data.items():
        form.add_field(field, content, filename=name, content_type=media_type)
    return form


class Transport(BaseRequest):
    def __init__(self, api_url: str) -> None:
        address = urlsplit(api_url)
        self._proxy = None if proxy_bypass(address.hostname or "") else getproxies().get(address.scheme)
        self._session: aiohttp.ClientSession | None = None

    @property
    def read_timeout(self) -> float:
        return _READ_SECONDS

    async def initialize(self) -> None:
        if self._session is None:
            # httpx's context carries its own certificates, which some Pythons lack.
            connector = aiohttp.TCPConnector(limit=_CONNECTIONS, ssl=create_ssl_context())
            self._session = aiohttp.ClientSession(connector=connector, cookie_jar=aiohttp.DummyCookieJar())

    async def shutdown(self) -> None:
        if self._session is not None:
            await self._session.close()
            self._session = None

    async def do_request(
        self,
        url: str,
        method: str,
        request_data: RequestData | None = None,
        read_timeout: Any = None,
        write_timeout: Any = None,
        connect_timeout: Any = None,
        pool_timeout: Any = None,
    ) -> tuple[int, bytes]:
        if self._session is None:
            raise Unreachable("The client is closed")
        read_seconds = read_timeout if isinstance(read_timeout, int | float) else _READ_SECONDS
        limits = aiohttp.ClientTimeout(_FILE_SECONDS, sock_connect=_CONNECT_SECONDS, sock_read=read_seconds)
        try:
            async with self._session.request(
                method, url, data=_body(request_data), timeout=limits, proxy=self._proxy
            ) as response:
                return response.status, await response.read()
        # aiohttp's errors quote the URL, and with it the token, so none is passed on.
        except (aiohttp.ClientConnectorError, aiohttp.ConnectionTimeoutError):
            raise Unreachable("No connection") from None
        except TimeoutError:
            raise TimedOut from None
        except aiohttp.ClientError as error:
            raise NetworkError(type(error).__name__) from None

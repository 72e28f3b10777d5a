"""Polite downloads: a pause between requests, time-outs, retries and a size limit."""

import time
from importlib.metadata import version
from typing import NamedTuple

import requests
from requests.adapters import HTTPAdapter
from urllib3.util import Retry

from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings

say = Wordings("fetch")

RETRIES = 3
TIMEOUTS_A_FILE = 10  # a whole download may take this many time-outs


class DownloadError(InputError):
    """An address gave no file."""


class TooLarge(DownloadError):
    """Asking again would not help."""


class Download(NamedTuple):
    address: str  # after redirects
    content: bytes


def _skip_body_of_redirect(response: requests.Response, **_: object) -> None:
    """Or requests would read it whole, past the size limit."""
    if response.is_redirect:
        response.close()


class Client:
    def __init__(self, pause: float, timeout: float) -> None:
        self._pause, self._timeout = pause, timeout
        self._next_request = 0.0
        # A server's Retry-After can be hours, so the wait is ours: 0, 2 and 4 pauses.
        retry = Retry(
            RETRIES,
            backoff_factor=pause,
            status_forcelist=(429, 500, 502, 503, 504),
            raise_on_status=False,
            respect_retry_after_header=False,
        )
        self._session = requests.Session()
        self._session.headers["User-Agent"] = f"sadzobnik/{version('sadzobnik')}"
        self._session.hooks["response"].append(_skip_body_of_redirect)
        for scheme in ("http://", "https://"):
            self._session.mount(scheme, HTTPAdapter(max_retries=retry))

    def close(self) -> None:
        self._session.close()

    def get(self, address: str, max_bytes: int) -> Download:
        time.sleep(max(self._next_request - time.monotonic(), 0))
        try:
            with self._session.get(address, timeout=self._timeout, stream=True) as response:
                if not response.ok:
                    raise DownloadError(say.status(status=response.status_code))
                return Download(response.url, self._body(response, max_bytes))
        except DownloadError:
            raise
        except requests.exceptions.SSLError:
            raise DownloadError(say.certificate()) from None
        except (requests.ConnectionError, requests.Timeout):
            raise DownloadError(say.no_answer(seconds=f"{self._timeout:g}")) from None
        except requests.exceptions.ChunkedEncodingError:
            raise DownloadError(say.cut_short()) from None
        except (requests.RequestException, ValueError) as error:
            raise DownloadError(say.failed(cause=error)) from None
        finally:
            self._next_request = time.monotonic() + self._pause

    def _body(self, response: requests.Response, max_bytes: int) -> bytes:
        too_large = TooLarge(say.too_large(megabytes=max_bytes // 1_000_000))
        declared = response.headers.get("Content-Length", "")
        if declared.isdecimal() and int(declared) > max_bytes:
            raise too_large
        body, seconds = bytearray(), self._timeout * TIMEOUTS_A_FILE
        deadline = time.monotonic() + seconds
        for chunk in response.iter_content(16_384):
            body += chunk
            if len(body) > max_bytes:
                raise too_large
            if time.monotonic() > deadline:
                raise DownloadError(say.too_slow(seconds=f"{seconds:g}"))
        return bytes(body)

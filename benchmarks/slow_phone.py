"""The home page as a slow phone gets it: 1.6 Mbit/s, 150 ms of latency, a processor 4 times slower."""

from typing import NamedTuple

from browser_visits import opened, settle
from chromium import new_visitor
from static_host import Host

BITS_PER_SECOND, LATENCY_SECONDS, SLOWDOWN = 1.6e6, 0.15, 4
SCREEN = {"width": 360, "height": 640, "deviceScaleFactor": 2, "mobile": True}

# Answers as soon as the page has loaded, and waits until the figure for the typed kWh has been painted.
_TYPE_A_CONSUMPTION = """async () => {
  const frame = () => new Promise((go) => requestAnimationFrame(() => setTimeout(go)));
  const until = async (holds) => {
    while (!holds()) {
      if (performance.now() > 60000) throw new Error("No figure came.");
      await frame();
    }
  };
  const loaded = () => performance.getEntriesByType("navigation")[0]?.loadEventEnd;
  await until(() => document.querySelector("#kwh") && loaded());
  for (const [name, value] of [["network", "zsd"], ["supplier", "SUPPLIER"]]) {
    document.querySelector(`[name=${name}][value="${value}"]`).click();
    await frame();
  }
  const field = Object.assign(document.querySelector("#kwh"), { value: "3137" });
  field.dispatchEvent(new Event("input", { bubbles: true }));
  const answered = () => document.querySelector("#answer[aria-busy=false] [data-kwh]");
  await until(() => answered()?.textContent.endsWith("137"));
  await frame();
  return [loaded(), performance.now()];
}"""


class Answered(NamedTuple):
    load_ms: float  # from navigation to the page's load event
    ms: float  # and to the painted figure
    size: int  # sent in all, until the page has stopped fetching


def typed_consumption(host: Host, supplier: str) -> Answered:
    """A first visit from western Slovakia. An empty `supplier` gets the national figure."""
    with new_visitor() as browser:
        browser.emulation = {"setDeviceMetricsOverride": SCREEN, "setCPUThrottlingRate": {"rate": SLOWDOWN}}
        with opened(browser, host, "") as tab:
            load_ms, ms = tab.run(_TYPE_A_CONSUMPTION.replace("SUPPLIER", supplier))
            settle(host)
            return Answered(load_ms, ms, sum(sent.size for sent in host.sent))

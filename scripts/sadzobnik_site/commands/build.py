"""`sadzobnik build`: write the site."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from sadzobnik_site.commands.terminal import print_list
from sadzobnik_site.data.load import load
from sadzobnik_site.errors import CommandError
from sadzobnik_site.site.build import output
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.build.settings import site_address
from sadzobnik_site.site.build.theme import Theme
from sadzobnik_site.site.build.workspace import check_replaceable


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--out", type=Path, default=Path("site"), metavar="DIR", help="the folder to replace (default: site)"
    )
    parser.add_argument(
        "--site-url", metavar="URL", help="the public address, for canonical links, feeds and the 404 page"
    )
    add_sources(parser)


def add_sources(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--sources",
        type=Path,
        metavar="DIR",
        help="publish the decisions' texts in this folder (default: sources/ in the tariffs' folder)",
    )


def run(args: Namespace) -> int:
    theme = Theme()
    url = site_address(args.site_url or theme.config.site_url or "")
    check_replaceable(args.out.resolve(), filter(None, (args.tariffs, args.sources)))
    archive = load(args.tariffs, texts=args.sources).without_drafts()
    if args.sources and not archive.texts:
        raise CommandError(f"{args.sources}: has no text that a decision's file names under source.file")
    site = Site(archive, url, theme)
    output.build(site, args.out)
    print(f"Wrote {args.out} (pages in each language: {len(site.pages)}).")
    if archive.texts:
        print(f"Published the texts of {len(archive.texts)} of {len(archive.decisions)} decisions.")
    if not url:
        print(
            "Without --site-url: no sitemap, relative canonical links, a 404 page for the host's root only."
        )
    print_list(f"Before you publish, set in {theme.config.config_file_path}", site.settings.unset)
    return 0

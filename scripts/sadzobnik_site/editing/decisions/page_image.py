"""Prepares a scanned page for OCR: removes speckle, sets it straight and rubs out the rules of tables."""

from bisect import bisect
from itertools import accumulate, pairwise, product

from PIL import Image, ImageChops, ImageFilter, ImageStat

Box = tuple[int, int, int, int]  # left, top, right, bottom

_MOST_CELLS = 4000
_MOST_TILT = 3.0  # degrees
_LEAST_CONTRAST = 110


def straightened(page: Image.Image) -> Image.Image:
    """The page upright and with white paper, but with nothing taken out."""
    page = page.filter(ImageFilter.GaussianBlur(0.8))
    darker = list(accumulate(page.histogram()))
    ink, paper = (bisect(darker, darker[-1] * share) for share in (0.002, 0.6))
    contrast = max(paper - ink, _LEAST_CONTRAST)  # keeps an empty page's grain from becoming ink
    page = page.point(lambda grey: min(max(255 - (paper - grey) * 255 // contrast, 0), 255))
    tilt = _tilt(page)
    return page.rotate(tilt, Image.Resampling.BILINEAR, fillcolor=255) if tilt else page


def cleaned(page: Image.Image) -> tuple[Image.Image, list[Box]]:
    """The page without specks and rules, and the cells that the rules enclosed."""
    ink = page.point(lambda grey: 255 * (grey < 195))
    rules = _widened(ImageChops.lighter(_dense(ink, (60, 0), 0.97), _dense(ink, (0, 30), 0.97)), (2, 2))
    page = ImageChops.lighter(page, rules)
    # A speck is too small to make a patch of ink or a dash; commas and accents lie close to letters.
    dark = page.point(lambda grey: 255 * (grey < 150))
    marks = ImageChops.lighter(_dense(dark, (7, 7), 0.2), _dense(dark, (4, 0), 0.97))
    return ImageChops.lighter(page, ImageChops.invert(_widened(marks, (4, 5)))), _cells(rules)


def _cells(rules: Image.Image) -> list[Box]:
    """Find the cells by looking four ways for a rule from points all over the page. Cells may be merged."""
    width, height = rules.size
    across, down = rules.tobytes(), rules.transpose(Image.Transpose.TRANSPOSE).tobytes()
    boxes = set()
    for y, x in product(range(0, height, 25), range(0, width, 40)):
        row, column = across[y * width : (y + 1) * width], down[x * height : (x + 1) * height]
        box = (row.rfind(255, 0, x), column.rfind(255, 0, y), row.find(255, x), column.find(255, y))
        if min(box) > 0 and box[2] - box[0] > 30 and 30 < box[3] - box[1] < height / 3 and not row[x]:
            boxes.add(box)
    cells: list[Box] = []
    for box in sorted(boxes, key=lambda box: ((box[2] - box[0]) * (box[3] - box[1]), box))[:_MOST_CELLS]:
        if not any(_overlap(box, cell) for cell in cells) and _enclosed(rules, box):
            cells.append(box)
    return cells


def _overlap(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


def _enclosed(rules: Image.Image, box: Box) -> bool:
    left, top, right, bottom = box
    sides = (
        (left - 3, top, left - 2, bottom),
        (right + 2, top, right + 3, bottom),
        (left, top - 3, right, top - 2),
        (left, bottom + 2, right, bottom + 3),
    )
    return all(ImageStat.Stat(rules.crop(side)).mean[0] > 200 for side in sides)


def _tilt(page: Image.Image) -> float:
    """The angle at which lines of text and the gaps between them differ most."""
    small = page.reduce(4)

    def sharpness(angle: float) -> int:
        turned = small.rotate(angle, Image.Resampling.BILINEAR, fillcolor=255)
        rows = turned.resize((1, small.height), Image.Resampling.BOX).tobytes()
        return sum((one - other) ** 2 for one, other in pairwise(rows))

    rough = max(sorted((step * _MOST_TILT / 6 for step in range(-6, 7)), key=abs), key=sharpness)
    return max((rough + step / 10 for step in (0, -1, 1, -2, 2, -3, 3)), key=sharpness)


def _dense(ink: Image.Image, reach: tuple[int, int], share: float) -> Image.Image:
    """A mask of the boxes, `reach` each way from a point, in which more than `share` is ink."""
    return _widened(
        ink.filter(ImageFilter.BoxBlur(reach)).point(lambda grey: 255 * (grey > 255 * share)), reach
    )


def _widened(mask: Image.Image, reach: tuple[int, int]) -> Image.Image:
    return mask.filter(ImageFilter.BoxBlur(reach)).point(lambda grey: 255 * (grey > 0))

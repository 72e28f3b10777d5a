"""Sets a text as a PDF, with ruled tables, and turns a PDF into a noisy scan of itself."""

import io
import re
from itertools import groupby
from pathlib import Path
from xml.sax.saxutils import escape

import pypdfium2
from PIL import Image, ImageChops, ImageFilter
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import Paragraph, SimpleDocTemplate, Spacer, Table

from tests.site.importer.variations import without_markup

# The PDF standard fonts lack Slovak letters.
FONT = next(
    (
        path
        for name in ("LiberationSerif-Regular.ttf", "DejaVuSerif.ttf", "Times New Roman.ttf")
        for folder in ("/usr/share/fonts", "/System/Library/Fonts")
        for path in Path(folder).rglob(name)
    ),
    None,
)


def _table(lines):
    rows = [line.split("\t") for line in lines]
    width = max(map(len, rows))
    style = ParagraphStyle("cell", fontName="Text", fontSize=9, leading=11)
    cells = [[Paragraph(escape(cell), style) for cell in row + [""] * (width - len(row))] for row in rows]
    words = [[word for row in rows for word in "".join(row[i : i + 1]).split()] for i in range(width)]
    weights = [max(map(len, column), default=1) + 6 for column in words]
    look = [("GRID", (0, 0), (-1, -1), 0.5, "black"), ("VALIGN", (0, 0), (-1, -1), "MIDDLE")]
    return Table(cells, [480 * weight / sum(weights) for weight in weights], style=look)


def as_pdf(text):
    registerFont(TTFont("Text", FONT))
    style = ParagraphStyle("text", fontName="Text", fontSize=11, leading=13.5)
    story = []
    plain = re.sub(r" {2,}", " ", without_markup(text))
    for tabled, lines in groupby(plain.split("\n"), key=lambda line: "\t" in line):
        if tabled:
            story.append(_table(list(lines)))
        else:
            story += [Paragraph(escape(line), style) if line.strip() else Spacer(1, 5) for line in lines]

    def number_the_page(canvas, document):
        canvas.setFont("Text", 10)
        canvas.drawCentredString(297, 30, str(document.page))

    pdf = io.BytesIO()
    document = SimpleDocTemplate(pdf, leftMargin=55, rightMargin=55, invariant=True)
    document.build(story, onLaterPages=number_the_page)
    return pdf.getvalue()


def as_scan(pdf, rng, dpi=200, tilt=0.8, blur=0.5, grain=40, quality=50):
    pages = []
    for page in pypdfium2.PdfDocument(pdf):
        image = page.render(scale=dpi / 72, grayscale=True).to_pil().convert("L")
        image = image.rotate(rng.uniform(-tilt, tilt), Image.Resampling.BICUBIC, fillcolor=255)
        noise = Image.frombytes("L", image.size, rng.randbytes(image.width * image.height))
        noise = noise.point(lambda level: 255 if level == 0 and grain > 50 else level * grain // 255)
        pages.append(ImageChops.subtract(image.filter(ImageFilter.GaussianBlur(blur)), noise))
    scan = io.BytesIO()
    pages[0].save(scan, "PDF", save_all=True, append_images=pages[1:], resolution=dpi, quality=quality)
    return scan.getvalue()

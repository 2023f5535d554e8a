"""Opens saved figures in PDFium, and saved pages in Chromium."""

import pypdfium2
import pytest
from conftest import QUIET, chromium, run
from playwright.sync_api import expect, sync_playwright


@pytest.fixture
def saved(graal, newcomer, tmp_path):
    """A list of eight genes and forty unknown names, and one protein's page."""
    rows = [f"GEN{i:03}\t{i - 4}\n" for i in range(1, 9)]
    rows += [f"unknown{i}\t1\n" for i in range(40)]
    (tmp_path / "hits.tsv").write_text("gene\tΔ − é\n" + "".join(rows))
    for question in (
        "set --proteins hits.tsv --out list.html",
        "protein --protein demo-a:gen026 --out protein.html",
    ):
        command, *flags = question.split()
        if command == "set":
            flags += ["--color-by", "Δ − é", "--figure", "list.pdf"]
        run(graal, command, "demo-a", "demo-b", *flags, cwd=tmp_path, env=newcomer)
    return tmp_path


@pytest.fixture
def phone():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium(), args=QUIET)
        yield browser.new_page(viewport={"width": 390, "height": 800}, offline=True)
        browser.close()


def test_a_pdf_reads_back_and_has_no_grey_behind_its_names(saved):
    page = pypdfium2.PdfDocument(saved / "list.pdf")[0]
    text = page.get_textpage()
    assert "Δ − é" in text.get_text_range()

    first, count = text.search("GEN001").get_next()
    left, bottom, _, top = text.get_charbox(first)
    right = text.get_charbox(first + count - 1)[2]
    margins = (left, bottom, page.get_width() - right, page.get_height() - top)
    pixels = page.render(scale=8, crop=margins, grayscale=True).to_numpy()
    assert (pixels > 235).mean() > 0.4 and (pixels < 60).any()


def test_a_lists_tables_sort_and_search(saved, phone):
    phone.goto((saved / "list.html").as_uri())
    expect(phone.get_by_text("These are the first 30 of 40.")).to_be_visible()
    genes = phone.locator("#genes + div")
    for _ in ("rising", "falling"):
        genes.get_by_role("columnheader", name="Δ − é").click()
    expect(genes.locator("tbody tr").first).to_contain_text("GEN008")
    genes.get_by_role("searchbox").fill("unknown39")
    expect(genes.locator("tbody tr")).to_have_count(1)


@pytest.mark.parametrize("name", ["list.html", "protein.html"])
def test_a_page_can_be_read_on_a_phone(saved, phone, name):
    def sizes(selector, measure):
        return phone.locator(selector).evaluate_all(
            f"all => all.map(one => one.getBoundingClientRect().{measure})"
        )

    phone.goto((saved / name).as_uri())
    assert phone.evaluate("document.documentElement.scrollWidth") <= 390
    assert min(sizes("td.prose", "width")) > 140
    assert min(sizes("svg text", "height")) >= 8

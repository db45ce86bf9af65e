"""The three views, in a real browser."""

import numpy as np
import pytest
from playwright.sync_api import expect

import evotex

expect.set_options(timeout=60_000)


@pytest.fixture
def shown(page, studio):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(studio.address)
    expect(page.locator("#folder")).to_contain_text("<b>studio")
    yield page
    assert all(url.removeprefix("blob:").startswith(studio.address) for url in requests)


def ids(page, selector):
    expect(page.locator("body.busy")).to_have_count(0)
    return [int(each.get_attribute("data-id")) for each in page.locator(f"{selector} > *").all()]


def test_breeding_with_the_mouse(shown, studio):
    first = ids(shown, "#grid")
    expect(shown.locator("#go")).to_be_disabled()
    for place in (2, 9):
        shown.locator("#grid .face").nth(place).click()
    shown.click("#go")
    second = ids(shown, "#grid")
    assert [place for place in range(16) if first[place] == second[place]] == [2, 9]
    shown.locator("#grid .face").first.click()
    expect(shown.locator("#operator")).to_contain_text(f"Texture {second[0]} came by")
    assert ids(shown, "#parents")[0] == first[2]
    shown.locator("#grid .star").first.click()
    assert ids(shown, "#kept") == [second[0]]
    assert evotex.open_run(studio.folder.path).best.program == studio.program(second[0])
    shown.click("#undo")
    assert ids(shown, "#grid") == first
    shown.reload()
    expect(shown.locator("#kept img")).to_have_js_property("naturalWidth", 224)


def test_breeding_with_the_keyboard(shown):
    first = ids(shown, "#grid")
    for key in ("ArrowRight", "ArrowDown", "ArrowRight", "Space", "]", "Enter"):
        shown.keyboard.press(key)
    assert set(ids(shown, "#grid")) & set(first) == {first[5]}
    assert shown.input_value("#change") == "0.65"
    shown.keyboard.press("k")
    assert ids(shown, "#kept") == [first[5]]
    shown.keyboard.press("u")
    assert ids(shown, "#grid") == first
    shown.keyboard.press("i")
    expect(shown.locator("#program")).to_be_visible()


def test_the_five_that_are_clicked_give_way_to_offspring_of_the_others(shown, studio):
    shown.get_by_role("button", name="Camouflage").click()
    expect(shown.locator(".prey")).to_have_count(10)
    before = ids(shown, "#prey")
    shown.locator(".prey").nth(9).click()
    shown.click("#hunt-undo")
    for place in range(5):
        shown.locator(".prey").nth(place).click()
    expect(shown.locator("#round")).to_have_text("Round 2")
    expect(shown.locator(".prey:not(.caught)")).to_have_count(10)
    after = ids(shown, "#prey")
    assert set(after) & set(before) == set(before[5:])
    assert all(set(studio.texture(number).parents) <= set(before[5:]) for number in set(after) - set(before))
    expect(shown.locator("#photo")).to_have_js_property("naturalWidth", 192)


def test_the_editor_redraws_points_at_errors_and_downloads(shown, studio):
    shown.keyboard.press("3")
    expect(shown.locator("#program")).not_to_have_value("")
    shown.fill("#program", 'Invert(\n  Nois(0.2, Vec2())) // <img src=x onerror="throw 1">')
    expect(shown.locator("#fault")).to_contain_text("Line 2, column 3: unknown primitive 'Nois'. Did you mean Noise?")
    expect(shown.locator("#marks mark")).to_have_text("Nois")
    assert shown.locator("#inspect img").count() == 0

    text = "Tint(green, Noise(0.2, Vec2()))"
    shown.fill("#program", text)
    expect(shown.locator("#fault")).to_be_hidden()
    shown.locator("#large").screenshot(path="seen.png")
    red, green, _ = np.median(evotex.read_image("seen.png"), axis=(0, 1))
    assert red < 0.05 and green > 0.4

    shown.fill("[name=width]", "97")
    shown.fill("[name=height]", "61")
    shown.check("[name=tile]")
    shown.select_option("[name=file]", "png 16")
    shown.select_option("[name=map]", "normal")
    shown.select_option("[name=convention]", "directx")
    with shown.expect_download() as download:
        shown.get_by_role("button", name="Download").click()
    assert download.value.suggested_filename.endswith("-normal-directx.png")
    evotex.export(text, "wanted.png", (97, 61), tile=True, depth=16, map="normal", convention="directx", samples=2)
    assert np.array_equal(evotex.read_image(download.value.path()), evotex.read_image("wanted.png"))

    shown.click("#inspect-breed")
    expect(shown.locator("#grid")).to_be_visible()
    assert evotex.parse(text) in map(studio.program, ids(shown, "#grid"))

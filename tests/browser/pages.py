"""The pages in the current folder, used as a student would. tests/browser/run makes them."""
import base64
import os
import shutil
import subprocess
import unittest
from pathlib import Path

from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.select import Select
from selenium.webdriver.support.wait import WebDriverWait


class Desktop(unittest.TestCase):
    screen = {"width": 1280, "height": 1500, "deviceScaleFactor": 1, "mobile": False}

    def setUp(self):
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for switch in ("headless", "disable-background-networking", "disable-component-update", "disable-quic"):
            options.add_argument("--" + switch)
        if os.geteuid() == 0:  # Chromium refuses to start otherwise
            options.add_argument("--no-sandbox")
        self.browser = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        self.addCleanup(self.browser.quit)
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", self.screen)

    def tearDown(self):
        self.browser.save_screenshot(self.id().split(".", 1)[1] + ".png")
        self.assertEqual(self.browser.get_log("browser"), [])
        width = self.browser.execute_script("return document.documentElement.scrollWidth")
        self.assertLessEqual(width, self.screen["width"])

    def open(self, name):
        self.browser.get(Path(name).resolve().as_uri())

    def part(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def drag(self, selector, share):
        """From the middle of a slider to that share of its length."""
        slider = self.part(selector)
        self.browser.execute_script("arguments[0].scrollIntoView()", slider)
        way = round((share - 0.5) * slider.size["width"])
        ActionChains(self.browser).click_and_hold(slider).move_by_offset(way, 0).release().perform()

    def test_the_sweep_follows_the_mouse_and_the_keys(self):
        self.open("plate.html")
        self.assertEqual(self.part(".sweep").text, "Sweep 19 of 19")
        self.drag(".sweep input", 0)
        self.assertEqual(self.part(".sweep").text, "Sweep 0 of 19")
        start = self.part(".picture").screenshot_as_png
        self.part(".sweep input").send_keys(Keys.RIGHT, Keys.RIGHT)
        self.assertEqual(self.part(".sweep").text, "Sweep 2 of 19")
        self.assertNotEqual(self.part(".picture").screenshot_as_png, start)
        self.assertEqual(self.part("tr > .now:first-child").get_attribute("textContent"), "2")

    def test_omega_follows_the_mouse_and_the_keys_and_keeps_the_sweep(self):
        self.open("plate.html")
        self.part(".sweep input").send_keys(Keys.HOME, Keys.RIGHT)
        self.drag(".omega input", 1)
        self.assertEqual(self.part(".omega").text, "ω = 1.95")
        self.part(".omega input").send_keys(Keys.LEFT, Keys.LEFT)
        self.assertTrue(self.part(".verdicts").text.startswith("SOR ω = 1.8 "))
        self.assertTrue(self.part(".sweep").text.startswith("Sweep 1 of"))

    def test_play_starts_again_and_stops_at_the_end(self):
        self.open("plate.html")
        self.part(".play").click()
        self.assertEqual(self.part(".play").text, "Pause")
        self.assertNotEqual(self.part(".sweep").text, "Sweep 19 of 19")
        WebDriverWait(self.browser, 60).until(lambda _: self.part(".play").text == "Play")
        self.assertEqual(self.part(".sweep").text, "Sweep 19 of 19")

    def test_an_answer_is_hidden_until_it_is_asked_for(self):
        self.open("lesson.html")
        self.assertFalse(self.part(".answer > p").is_displayed())
        self.part(".answer > summary").send_keys(Keys.ENTER)
        self.assertTrue(self.part(".answer > p").is_displayed())
        self.part(".answer .omega input").send_keys(Keys.HOME)
        self.assertEqual(self.part(".answer .omega").text, "ω = 0.1")

    def test_the_current_row_and_its_number_stay_in_view(self):
        self.open("ladder.html")
        self.browser.execute_script("document.querySelector('.table').scrollLeft = 10000")
        slider = self.part(".sweep input")
        slider.send_keys(Keys.HOME)
        for sweep in range(int(slider.get_attribute("max")) + 1):
            cell = self.part(f"tr[data-sweep='{sweep}'] td").rect
            box, heading = self.part(".table").rect, self.part(".table th").rect
            self.assertGreaterEqual(cell["y"], box["y"] + heading["height"] - 1, sweep)
            self.assertLessEqual(cell["y"] + cell["height"], box["y"] + box["height"], sweep)
            self.assertAlmostEqual(cell["x"], box["x"], delta=1)
            slider.send_keys(Keys.RIGHT)
        self.assertEqual(sweep, 50)

    def test_the_table_shows_any_unknown_and_the_answer_is_whole(self):
        self.open("ladder.html")
        Select(self.part(".unknown select")).select_by_visible_text("x3")
        headings = self.browser.find_elements(By.CSS_SELECTOR, ".table th:not([hidden])")[1:]
        self.assertEqual([heading.get_attribute("textContent")[-2:] for heading in headings], ["x3"] * 12)
        self.assertEqual(self.part(".verdicts > :not(.other) .solution").text.count("="), 4)

    def test_print_has_every_cell_of_the_table(self):
        self.open("ladder.html")
        self.part(".sweep input").send_keys(Keys.HOME, Keys.RIGHT)
        cells = self.browser.execute_script(
            "return Array.from(document.querySelectorAll('.table td:not([hidden])'), cell => cell.textContent)")
        pdf = Path(type(self).__name__ + ".pdf")
        pdf.write_bytes(base64.b64decode(self.browser.execute_cdp_cmd("Page.printToPDF", {})["data"]))
        printed = subprocess.run(["pdftotext", "-layout", pdf, "-"], capture_output=True, text=True, check=True)
        numbers = {cell for cell in cells if cell and "×" not in cell}  # an exponent may come from another font
        self.assertGreater(len(numbers), 150)
        self.assertEqual(numbers - set(printed.stdout.split()), set())

    def test_a_click_on_a_scan_chooses_omega(self):
        self.open("lesson.html")
        answer = self.browser.find_elements(By.CSS_SELECTOR, ".answer")[1]
        answer.find_element(By.TAG_NAME, "summary").send_keys(Keys.ENTER)
        self.assertIn("Click on the plot", answer.text)
        scan = answer.find_element(By.CSS_SELECTOR, ".scan")
        self.browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", scan)
        for offset, label in ((-0.48, "ω = 0.1"), (0, "ω = 1"), (0.48, "ω = 1.95")):
            ActionChains(self.browser).move_to_element_with_offset(scan, offset * scan.size["width"], 0).click().perform()
            self.assertEqual(answer.find_element(By.CSS_SELECTOR, ".omega").text, label)
        self.assertIn("1.95", answer.find_element(By.CSS_SELECTOR, "[role=status]").get_attribute("textContent"))
        self.assertEqual(answer.find_elements(By.CSS_SELECTOR, ".play"), [])

    def test_a_lesson_has_the_slider_that_it_speaks_of(self):
        self.open("shift.html")
        answer = self.browser.find_elements(By.CSS_SELECTOR, ".answer")[2]
        answer.find_element(By.TAG_NAME, "summary").send_keys(Keys.ENTER)
        self.assertIn("Move the shift", answer.text)
        self.assertNotIn("Settings tab", answer.text)
        answer.find_element(By.CSS_SELECTOR, ".omega input").send_keys(Keys.END)
        self.assertEqual(answer.find_element(By.CSS_SELECTOR, ".omega").text, "s = 18")

    def test_long_labels_do_not_overprint(self):
        self.open("spanish.html")
        self.part(".omega input").send_keys(Keys.HOME)
        counter, omega = self.part(".sweep span").rect, self.part(".omega span").rect
        self.assertLessEqual(counter["x"] + counter["width"], omega["x"])


class Phone(Desktop):
    screen = {"width": 360, "height": 740, "deviceScaleFactor": 2, "mobile": True}


if __name__ == "__main__":
    unittest.main()

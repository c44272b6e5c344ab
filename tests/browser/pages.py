"""The pages in the current folder, used as a student would. tests/browser/run makes them."""
import os
import shutil
import unittest
from pathlib import Path

from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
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


class Phone(Desktop):
    screen = {"width": 360, "height": 740, "deviceScaleFactor": 2, "mobile": True}


if __name__ == "__main__":
    unittest.main()

// Shows what was computed beforehand. A player holds a run for each ω, and a run holds a stop for each sweep
// that was kept. For every panel, a stop names a picture or a table among the contents of the player.
/* global showTable, blocksForPaper */
"use strict";

function setUp(player) {
    const { contents, runs, first } = JSON.parse(player.querySelector("script").textContent);
    const play = player.querySelector(".play");
    const sweepSlider = player.querySelector(".sweep input");
    const omegaSlider = player.querySelector(".omega input");
    const panels = player.querySelectorAll(".panel");
    const verdicts = player.querySelectorAll(".verdicts > div");
    const shownContents = new Map();
    let run = runs[first.run];
    let stop = null;
    let wantedSweep = 0;
    let timer = null;

    function label(slider, text) {
        slider.setAttribute("aria-valuetext", text);
        slider.parentElement.querySelector("span").textContent = text;
    }

    function showPicture(panel, content, future) {
        const patch = panel.querySelector(".patch");
        patch.hidden = content === "";
        if (content !== "")
            patch.src = content;
        const veil = panel.querySelector(".future");
        veil.hidden = future === "";
        veil.style.inset = future;
    }

    function showStop(index) {
        stop = run.stops[index];
        if (sweepSlider) {
            sweepSlider.value = index;
            label(sweepSlider, stop.label);
        }
        panels.forEach((panel, place) => {
            const content = contents[stop.contents[place]];
            const box = panel.querySelector(".table");
            if (!box)
                return showPicture(panel, content, stop.futures[place]);
            if (shownContents.get(panel) !== content)
                box.innerHTML = content; // whose text was escaped when the page was made
            shownContents.set(panel, content);
            showTable(panel, stop.sweep);
        });
    }

    function isAtEnd() {
        return stop === run.stops[run.stops.length - 1];
    }

    // The end of one run stands for the end of every other.
    function goTo(index) {
        showStop(index);
        wantedSweep = isAtEnd() ? Infinity : run.stops[index].sweep;
    }

    function showRun(index) {
        run = runs[index];
        if (omegaSlider) {
            omegaSlider.value = index;
            label(omegaSlider, run.label);
        }
        verdicts.forEach((verdict, place) => verdict.classList.toggle("other", place !== index));
        panels.forEach((panel, place) => {
            panel.querySelector("figcaption").textContent = run.captions[place];
            if (panel.querySelector("img"))
                panel.querySelector("img").alt = run.captions[place];
        });
        if (sweepSlider)
            sweepSlider.max = run.stops.length - 1;
        showStop(run.stops.filter(other => other.sweep <= wantedSweep).length - 1);
    }

    function chooseRun(index) {
        showRun(index);
        player.querySelector(".announcement").textContent = verdicts[index].firstChild.textContent;
    }

    // A click on a scan chooses the run whose mark is nearest.
    function offerClicks(picture, place) {
        const marks = runs.map(other => other.pointers[place]);
        if (marks.includes(null) || marks[0] === marks[marks.length - 1])
            return;
        picture.classList.add("scan");
        picture.addEventListener("click", event => {
            const { left, width } = picture.getBoundingClientRect();
            const misses = marks.map(mark => (left + mark * width - event.clientX) ** 2);
            chooseRun(misses.findIndex(miss => misses.every(other => miss <= other)));
        });
    }

    function setPlaying(isPlaying) {
        clearInterval(timer);
        timer = isPlaying ? setInterval(advance, run.stops.length > 20 ? 200 : 450) : null;
        play.textContent = isPlaying ? play.dataset.pause : play.dataset.play;
    }

    function advance() {
        if (!isAtEnd())
            goTo(sweepSlider.valueAsNumber + 1);
        if (isAtEnd())
            setPlaying(false);
    }

    if (play) {
        play.addEventListener("click", () => {
            if (timer === null && isAtEnd())
                goTo(0);
            setPlaying(timer === null);
        });
        sweepSlider.addEventListener("input", () => {
            setPlaying(false);
            goTo(sweepSlider.valueAsNumber);
        });
    }
    if (omegaSlider)
        omegaSlider.addEventListener("input", () => chooseRun(omegaSlider.valueAsNumber));
    panels.forEach((panel, place) => {
        if (panel.querySelector(".picture"))
            offerClicks(panel.querySelector(".picture"), place);
        panel.addEventListener("change", () => showTable(panel, stop.sweep));
    });
    // A table cannot be scrolled while it is folded away.
    if (player.closest("details"))
        player.closest("details").addEventListener("toggle", () => showStop(run.stops.indexOf(stop)));

    showRun(first.run);
    goTo(first.stop);
    player.querySelectorAll(".controls").forEach(controls => controls.removeAttribute("hidden"));
}

function layOutForPaper() {
    const sheetWidth = 680; // pixels
    for (const box of document.querySelectorAll(".table")) {
        const paper = box.parentElement.querySelector(".paper") || document.createElement("div");
        paper.className = "paper";
        paper.replaceChildren(...blocksForPaper(box.querySelector("table")));
        box.before(paper);
    }
    for (const table of document.querySelectorAll(".equations"))
        table.style.setProperty("--fit", table.offsetWidth > sheetWidth ? sheetWidth / table.offsetWidth : 1);
}

document.querySelectorAll(".player").forEach(setUp);
window.addEventListener("beforeprint", layOutForPaper);

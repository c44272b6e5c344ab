// Shows what was computed beforehand. A player holds a run for each ω, and a run holds a stop for each sweep
// that was kept. For every panel, a stop names a picture or a table among the contents of the player.
"use strict";

function setUp(player) {
    const { contents, runs, first } = JSON.parse(player.querySelector("script").textContent);
    const play = player.querySelector(".play");
    const sweepSlider = player.querySelector(".sweep input");
    const omegaSlider = player.querySelector(".omega input");
    const panels = player.querySelectorAll(".panel");
    const shownContents = new Map();
    let run = runs[first.run];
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

    function showTable(panel, content, sweep) {
        const box = panel.querySelector(".table");
        if (shownContents.get(panel) !== content)
            box.innerHTML = content; // whose text was escaped when the page was made
        shownContents.set(panel, content);
        for (const cell of box.querySelectorAll("[data-known]")) {
            cell.classList.toggle("now", Number(cell.dataset.known) === sweep);
            cell.classList.toggle("later", Number(cell.dataset.known) > sweep);
        }
        const now = box.querySelector(".now");
        if (now)
            box.scrollTop = now.offsetTop - box.clientHeight / 2;
    }

    function showStop(index) {
        const stop = run.stops[index];
        sweepSlider.value = index;
        label(sweepSlider, stop.label);
        panels.forEach((panel, place) => {
            const content = contents[stop.contents[place]];
            if (panel.querySelector(".table"))
                showTable(panel, content, stop.sweep);
            else
                showPicture(panel, content, stop.futures[place]);
        });
    }

    function isAtEnd() {
        return sweepSlider.value === sweepSlider.max;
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
        player.querySelectorAll(".verdicts p").forEach((verdict, place) => {
            verdict.classList.toggle("other", place !== index);
        });
        panels.forEach((panel, place) => {
            panel.querySelector("figcaption").textContent = run.captions[place];
        });
        sweepSlider.max = run.stops.length - 1;
        showStop(run.stops.filter(stop => stop.sweep <= wantedSweep).length - 1);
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

    play.addEventListener("click", () => {
        if (timer === null && isAtEnd())
            goTo(0);
        setPlaying(timer === null);
    });
    sweepSlider.addEventListener("input", () => {
        setPlaying(false);
        goTo(sweepSlider.valueAsNumber);
    });
    if (omegaSlider)
        omegaSlider.addEventListener("input", () => showRun(omegaSlider.valueAsNumber));

    showRun(first.run);
    goTo(first.stop);
    player.querySelector(".controls").hidden = false;
}

document.querySelectorAll(".player").forEach(setUp);

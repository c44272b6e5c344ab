// A panel's table: it follows the sweep, shows the chosen unknown, and is cut into blocks for paper.
/* exported showTable, blocksForPaper */
"use strict";

function headingsOf(table) {
    return Array.from(table.tHead.rows[0].cells);
}

// The row comes to rest near the bottom, since the cells that become known with it stand in earlier rows.
function scrollToRow(box, row) {
    box.scrollTop = row.offsetTop + 3 * row.offsetHeight - box.clientHeight;
}

function showTable(panel, sweep) {
    const box = panel.querySelector(".table");
    const table = box.querySelector("table");
    const headings = headingsOf(table);
    const choice = panel.querySelector("select");
    if (choice)
        choice.parentElement.hidden = !headings.some(heading => heading.dataset.unknown);
    let current = null;
    for (const row of table.rows) {
        const isClosing = row.classList.contains("closing");
        Array.from(row.cells).forEach((cell, column) => {
            const { lag, unknown } = headings[column] ? headings[column].dataset : {};
            const known = Number(row.dataset.sweep) + (isClosing ? 0 : Number(lag));
            cell.hidden = unknown !== undefined && Number(unknown) !== choice.selectedIndex;
            cell.classList.toggle("now", known === sweep && cell.textContent !== "");
            cell.classList.toggle("later", known > sweep);
        });
        if (Number(row.dataset.sweep) <= sweep && !isClosing)
            current = row;
    }
    if (current)
        scrollToRow(box, current);
}

// Copies of a table, each with its first column and as many others as fit across a sheet.
function blocksForPaper(table) {
    const charactersAcross = 96;
    const rows = Array.from(table.rows);
    const widthOf = column => 2 + rows
        .map(row => row.cells[column] ? row.cells[column].textContent : "")
        .join("\n").split("\n")
        .reduce((most, line) => line.length > most ? line.length : most, 0);
    const blocks = [];
    let room = 0;
    Array.from(rows[rows.length - 1].cells).forEach((cell, column) => {
        if (column === 0 || cell.hidden)
            return;
        if (widthOf(column) > room) {
            blocks.push([0]);
            room = charactersAcross - widthOf(0);
        }
        blocks[blocks.length - 1].push(column);
        room -= widthOf(column);
    });
    return blocks.map(columns => {
        const copy = table.cloneNode(true);
        for (const row of copy.rows)
            row.replaceChildren(...Array.from(row.cells).filter((_, column) => columns.includes(column)));
        return copy;
    });
}

# shellcheck shell=sh disable=SC2154
# Checks of the real window on virtual displays.

window_seconds=12

# One build serves the displays and the portable archive.
build_program() {
    build=$work/program
    provide_libraries
    configure -DBUILD_TESTING=OFF -DAITKEN_PORTABLE=ON
    with_tools cmake --build "$build" --parallel "$cores"
}

# Starts a display server, which lasts until the next one or the end of the script.
serve() {
    stop_serving
    "$@" >"$work/display.log" 2>&1 &
    server=$!
    trap stop_serving EXIT
    sleep 2
    kill -0 "$server" 2>/dev/null || fail "$1 did not start: $(cat "$work/display.log")"
}

stop_serving() {
    [ -z "${server:-}" ] || { kill "$server" && wait "$server"; } || true
    server=
}

# Usage: start_x WIDTHxHEIGHT
start_x() {
    install_missing xvfb xdotool imagemagick
    export DISPLAY=":${AITKEN_DISPLAY:-72}"
    serve Xvfb "$DISPLAY" -noreset -screen 0 "${1}x24"
}

# Runs the program for a while, with none of the user's settings.
run_window() {
    home=$(mktemp -d)
    XDG_CONFIG_HOME=$home XDG_DATA_HOME=$home timeout "$window_seconds" "$@" && ended=0 || ended=$?
    rm -rf "$home"
    return "$ended"
}

# The program must have lived until `timeout` ended it, and a solved plate must be on show: nothing else in
# the window has that much strong colour. Usage: judge_window PROCESS PICTURE
judge_window() {
    wait "$1" && status=0 || status=$?
    [ "$status" = 124 ] || fail "the program ended by itself, with status $status"
    coloured=$(convert "$2" -colorspace HCL -channel G -separate -threshold 35% -format '%[fx:int(100*mean)]' info:)
    [ "$coloured" -ge 3 ] || fail "$2 shows no heat map"
    echo "Look at $2"
}

# Usage: photograph_x NAME COMMAND...
photograph_x() {
    picture=$work/$1.png
    shift
    "$@" &
    program=$!
    window=$(timeout "$window_seconds" xdotool search --sync --onlyvisible --class aitken-lab) ||
        fail "no window opened"
    # shellcheck disable=SC2046
    xdotool windowmove "$window" 0 0 windowsize "$window" $(xdotool getdisplaygeometry) mousemove 700 5
    sleep 5
    import -window root "$picture"
    judge_window "$program" "$picture"
}

check_scales() {
    build_program
    start_x 1920x1080
    photograph_x scale-1.5 run_window env QT_SCALE_FACTOR=1.5 "$build/aitken-lab"
    start_x 2732x1536
    photograph_x scale-2 run_window env QT_SCALE_FACTOR=2 "$build/aitken-lab"
}

check_wayland() {
    install_missing weston qt6-wayland imagemagick
    build_program
    unset DISPLAY
    XDG_RUNTIME_DIR=$(mktemp -d)
    export XDG_RUNTIME_DIR WAYLAND_DISPLAY=aitken-lab
    for scale in 1 2; do
        serve weston --backend=headless-backend.so --use-pixman --no-config --debug \
            --socket="$WAYLAND_DISPLAY" --width=1600 --height=1000 --scale="$scale"
        run_window env XDG_SESSION_TYPE=wayland "$build/aitken-lab" &
        program=$!
        sleep 7
        (cd "$XDG_RUNTIME_DIR" && weston-screenshooter && mv wayland-screenshot*.png "$work/wayland-$scale.png")
        judge_window "$program" "$work/wayland-$scale.png"
    done
    stop_serving
    rm -r "$XDG_RUNTIME_DIR"
}

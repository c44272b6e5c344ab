#pragma once

class QMenu;
class QToolBar;

namespace aitken {

class Playback;
class Workbench;

/// Puts the buttons that step and play, the timeline and the speed on the bar, and their actions in the menu.
void addPlaybackControls(QToolBar& bar, QMenu& menu, Workbench& workbench, Playback& playback);

} // namespace aitken

#pragma once

#include "plant/plant.h"
#include "settings/io_list.h"

class QWidget;

namespace dam::ui {

/// Asks for a setting and a value, shows once what that would do to the channels, and writes it.
void setOnChannels(QWidget *parent, const QList<PlantChannel> &channels);

/// These two show the changes before they make them.
void importIoList(QWidget *parent, const Plant &plant);
/// An I/O list with its headings, or else cells for `channels` in turn.
void pasteLabels(QWidget *parent, const Plant &plant, const QList<PlantChannel> &channels,
                 PasteFrom first);

} // namespace dam::ui

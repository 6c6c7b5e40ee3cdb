#include "benchmark.h"

#include "recording/recording_reader.h"
#include "support/driver.h"

namespace dam::bench {

void largePlant()
{
    for (const int perLine : {32, 1}) {
        Driver ui(false);
        const sim::DemoPlant &demo = ui.session.startDemo();
        const ModuleEntry pattern = demo.entries(Language::English)[perLine == 1 ? 3 : 0];
        ModuleEntries entries(1000, pattern);
        for (int i = 0; i < entries.size(); ++i) {
            Target &target = entries[i].target;
            target.endpoint = perLine == 1 ? Endpoint::network(u"127.0.80.100"_s, quint16(1000 + i))
                                           : Endpoint::serial(u"SIM%1"_s.arg(10 + i / perLine));
            target.station.address = 1 + i % perLine;
            if (target.endpoint.isSerial())
                demo.network().plug(target.endpoint, busWith(Clock::system(), {}));
        }
        must(PlantFile(ui.folder / "large.damplant").save(builtInModels(), entries));
        const double seconds = secondsFor([&] {
            ui.window.files().open(ui.folder / "large.damplant");
            ui.window.repaint();
        });
        report(u"A plant of %1 %2 modules, opened in the window"_s
                   .arg(ui.session.plant.modules().size())
                   .arg(perLine == 1 ? u"Ethernet" : u"RS-485"),
               seconds, "s", seconds < 1);
        report(u"  closed again"_s, secondsFor([&] { ui.session.plant.reset(); }), "s");
    }
}

void largeRecording()
{
    QByteArray bytes = "time,elapsed (s)";
    for (int column = 0; column < 8; ++column)
        bytes += ",ao" + QByteArray::number(column) + ".value (mA)";
    for (int row = 0; row < 1000000; ++row) {
        bytes += "\r\n2026-12-20T10:00:00.000+08:00," + QByteArray::number(row / 10.0, 'f', 3);
        for (int column = 0; column < 8; ++column)
            bytes += ',' + QByteArray::number(12 + 8 * std::sin(row / 977.0 + column), 'f', 6);
    }
    const Scratch folder;
    const QString path = folder.write("large.csv", bytes);
    History history;
    const double seconds = secondsFor([&] { history = must(loadRecording(path)); });
    report(u"A recording of %1 rows, 8 columns, %2 MB"_s.arg(history.series().front().trace.size())
               .arg(bytes.size() / 1000000),
           seconds, "s", seconds <= 2);
}

} // namespace dam::bench

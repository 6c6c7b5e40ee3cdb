#include "target.h"

#include "calibration/record_format.h"
#include "listen/traffic_decoder.h"
#include "meter/reference.h"
#include "plant/plant_file.h"
#include "recording/recording_reader.h"
#include "sequence/sequence_table.h"
#include "table/worksheet.h"
#include "trigger/incident.h"

using namespace dam;

// The same bytes as each of the other files that users bring.
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const Catalogue catalogue;
    const QByteArray bytes(reinterpret_cast<const char *>(data), qsizetype(size));
    if (const auto entries = readPlant(bytes, catalogue))
        require(bool(readPlant(plantToJson(*entries), catalogue)),
                "a plant that is saved opens again");
    if (const auto work = readUnfinished(bytes, {}))
        std::ignore = describeUnfinished(*work).toString();
    std::ignore = readReferences(bytes);
    // Checksums would keep a changed byte from ever reaching a workbook's parts.
    WorkbookCommons commons;
    std::ignore = commons.readStrings(bytes);
    std::ignore = commons.readStyles(bytes);
    std::ignore = readWorksheet(bytes, commons, qint64(1024) * 1024);
    TrafficDecoder decoder(catalogue, {},
                           {[](const auto &...) { return true; }, [](const auto &...) {}});
    std::ignore = decoder.read(bytes);
    std::ignore = decoder.flush();
    if (const auto incident = Incident::read(bytes))
        std::ignore = incident->trend();
    if (const auto record = readRecord(bytes))
        std::ignore = recordToJson(*record);
    if (const auto history = readRecording(bytes))
        std::ignore = history->series().front().trace.envelope(history->span().first,
                                                               history->span().second + 1, 50);

    const Model &model = **catalogue.named(u"DAM-3064"_s);
    const Range &range = model.channels.first().ranges.last();
    if (const auto sequence = readSequence(bytes, {model.points.first(), range})) {
        for (const Step &step : sequence->steps)
            require(range.contains(step.value) && step.time >= 0, "every step is in range");
    }
    return 0;
}

#include "target.h"

#include "catalogue/model_reader.h"
#include "catalogue/point_codec.h"
#include "catalogue/read_plan.h"
#include "catalogue/value_format.h"
#include "control/safety_summary.h"
#include "control/write_plan.h"

using namespace dam;

// A model that loads must also be safe to use.
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const auto models =
        readModels(QByteArray(reinterpret_cast<const char *>(data), qsizetype(size)));
    if (!models) {
        require(!models.error().text().toString().isEmpty(), "a refusal has words");
        return 0;
    }
    const Model *model = &models->last();
    Snapshot snapshot{.target = {.model = model}, .presence = Presence::Online};
    for (const Point &point : model->points) {
        const Words words = point.choices.isEmpty()
                                ? Words(point.block.count, quint16(size % 3))
                                : encode(point, point.choices.first().name, nullptr);
        snapshot.samples.append({words, Quality::Good});
    }
    for (const PlannedRead &read : planReads(*model, model->allPoints()))
        require(read.block.count <= readLimit(read.block.table), "every read fits a request");
    for (const Channel &channel : model->channels)
        std::ignore = describeSafety(snapshot, channel).toString();
    for (const Point *point : model->allPoints().mid(0, 40)) {
        const Reading reading = snapshot.reading(*point);
        std::ignore = displayText(*point, reading).toString();
        const QString text = !point->choices.isEmpty() ? point->choices.last().name
                             : reading.value           ? scriptText(*reading.value)
                                                       : u"1"_s;
        if (const auto plan = planWrites(snapshot, {{point->name, text}})) {
            for (const Write &write : plan->asked)
                require(encode(*write.point, write.value, write.range).size()
                            == write.point->block.count,
                        "a value fills its block");
        }
    }
    return 0;
}

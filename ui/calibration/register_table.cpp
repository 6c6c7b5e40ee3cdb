#include "ui/calibration/register_table.h"

#include "ui/widgets/prompts/line_prompt.h"

namespace dam::ui {

namespace {

Tone toneOfRecord(const RegisterEntry &entry)
{
    if (!entry.voidReason.isEmpty())
        return Tone::Quiet;
    if (entry.verdict == Verdict::Fail || entry.isEdited)
        return Tone::Bad;
    return entry.verdict == Verdict::Incomplete ? Tone::Warning : Tone::Plain;
}

} // namespace

ListModel<RegisterEntry> *makeRegisterModel()
{
    auto *model = new ListModel<RegisterEntry>(
        RegisterEntry::headings(),
        [](const RegisterEntry &entry, int index) { return entry.cells()[index]; }, toneOfRecord);
    return model->markSelfContained();
}

void voidRecord(QWidget *parent, const RecordStore &store, const QString &number,
                const Continuation &then)
{
    const Text hint =
        Text::tr(
            "Record %1 stays as it is, and is marked void on every page. This cannot be undone.")
            .arg(number);
    askForLine(parent, Text::tr("Void a record"), hint, Text::tr("Reason"), {},
               [store, number, then](const QString &reason) {
                   auto voided = store.makeVoid(number, reason);
                   if (voided)
                       then();
                   return voided;
               });
}

} // namespace dam::ui

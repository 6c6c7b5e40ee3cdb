#include "ui/cabinet/list_commands.h"

#include "base/files.h"
#include "io_list/list_export.h"
#include "ui/cabinet/commission_panel.h"
#include "ui/cabinet/import_dialog.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/prompts/progress_dialog.h"

namespace dam::ui {

namespace {

void saveAsWorkbook(QWidget *parent, const Sheet &sheet)
{
    FileKind kind = tableFiles();
    kind.suffix = u"xlsx"_s;
    askFileToSave(parent, kind, Text::tr("IO list").toString(),
                  [parent, sheet](const QString &path) {
                      saveOnWorker(parent, [path, sheet](const Progress &progress) {
                          return saveSheet(path, sheet, progress);
                      });
                  });
}

} // namespace

void importIoList(QWidget *parent, Session &session)
{
    askFileToOpen(parent, tableFiles(), [parent, &session](const QString &path) {
        const auto bytes = readFile(path, largestIoList);
        if (succeeded(parent, statusOf(bytes)))
            importIoList(parent, session, *bytes);
    });
}

void importIoList(QWidget *parent, Session &session, const QByteArray &bytes)
{
    const auto choices = std::make_shared<ListChoices>();
    const auto read = [bytes, choices,
                       earlier = ListChoices::fromJson(session.plant.file().listChoices())](
                          const Progress &progress) -> Result<ListTable> {
        auto table = readListTable(bytes, *choices, earlier);
        if (progress.stop.stop_requested())
            return Error::cancelled();
        return table;
    };
    runOnWorker<Result<ListTable>>(
        parent, Text::tr("Reading the list"), read, [=, &session](const Result<ListTable> &table) {
            if (!succeeded(parent, statusOf(table)))
                return;
            auto *dialog = new ImportDialog(parent, session, bytes, *table, *choices);
            openPrompt(parent->window(), dialog, [dialog, &session] {
                if (dialog->hasAddedModules() && !modulesToCommission(session.plant).isEmpty())
                    showCommissioning(session);
            });
        });
}

void exportIoList(QWidget *parent, const Plant &plant)
{
    const auto sheet = ioListOf(plant.entries());
    if (succeeded(parent, statusOf(sheet)))
        saveAsWorkbook(parent, *sheet);
}

void saveIoListTemplate(QWidget *parent)
{
    saveAsWorkbook(parent, ioListTemplate());
}

} // namespace dam::ui

#pragma once

#include "document/document.h"
#include "reports/punch_list.h"

namespace dam {

/// What heads the report. The history keeps the latest.
struct ProjectDetails
{
    QString client;
    QString project;
    QString document;
    QString revision;

    struct Field
    {
        const char *key; ///< in the history, and on the command line
        QString ProjectDetails::*text;
        Text label;
    };
    static QList<Field> fields();

    static ProjectDetails latestIn(const HistoryEntries &history);
    HistoryEntry toEntry() const;
    bool operator==(const ProjectDetails &) const = default;
};

/// All that is handed over, as a plain value. The report and the workbook are both made from it.
struct Handover
{
    QString plantName;
    ProjectDetails details;
    QDateTime time;
    QList<Survey> modules;
    CheckItems loops;
    CheckItems safeStates;
    PunchList punchList;
    /// From the history, and from this computer's records.
    TextTable calibrations;

    static Handover of(const QList<Survey> &modules, const PlantFile &file,
                       const HistoryEntries &history, const Workspace &workspace);

    bool isSimulated() const;
    /// Whether every check has passed or been accepted, and nothing is left on the punch list.
    bool isComplete() const;
    Text verdict() const;
    Document::Fields heading() const;
    Document::Fields summary() const;
};

TextTable loopTableOf(const CheckItems &loops);
TextTable safeStateTableOf(const CheckItems &safeStates);
/// Those that are accepted, or those that are not.
TextTable punchTableOf(const PunchList &list, bool ofAccepted);

// For a table that words its cells only when they are shown.
QList<Text> loopCellsOf(const CheckItem &loop);
QList<Text> safeStateCellsOf(const CheckItem &item);

} // namespace dam

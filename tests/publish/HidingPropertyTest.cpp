// Plays random sequences of everything that a curator can do to pages with a marked word.

#include "core/base/Files.h"
#include "core/model/PageEdits.h"
#include "core/model/Preparation.h"
#include "core/workspace/ItemChange.h"
#include "core/workspace/Regroup.h"
#include "tests/support/Desk.h"
#include "tests/support/MarkedScans.h"
#include "tests/support/Servers.h"
#include "tests/support/Suite.h"

#include <QRandomGenerator>

namespace recto::test {
namespace {

/// A curator with two folders of marked scans, a site, a DLCS with a site of its own, and exports.
class HidingPlay
{
public:
    explicit HidingPlay(quint32 seed)
        : m_random(seed)
    {
        m_desk.variables = StandInDlcs::variables();
        m_dlcs.set({{"version", "1.15"}});
        for (int mark = 0; mark < markCount; ++mark)
            saveMarkedScan(m_desk.path(stemOf(mark)), mark);
        m_addOptions << "--format"
                     << "jpeg";
        if (seed % 2 == 0)
            m_addOptions << "--id"
                         << "{file}";
        if (seed % 3 == 0)
            m_addOptions << "--publish-pdf";
        addFolders();
        makeFolder(m_desk.path("out"));
        submit(false, {});
        submit(true, {});
    }

    QString story() const { return m_story.join('\n'); }

    void step()
    {
        using Step = void (HidingPlay::*)();
        static const QList<Step> steps{
            &HidingPlay::redact,       &HidingPlay::redact,      &HidingPlay::redact,
            &HidingPlay::editPicture,  &HidingPlay::editPicture, &HidingPlay::splitOpening,
            &HidingPlay::splitOpening, &HidingPlay::leaveOut,    &HidingPlay::regroupItems,
            &HidingPlay::regroupItems, &HidingPlay::undo,        &HidingPlay::moveFile,
            &HidingPlay::removeAndAdd, &HidingPlay::submitSome,  &HidingPlay::submitSome,
            &HidingPlay::submitSome,   &HidingPlay::withdraw,    &HidingPlay::exportSome,
            &HidingPlay::exportSome};
        try {
            (this->*pick(steps))();
        } catch (const Error &error) {
            m_story.append("  refused: " + error.message());
        }
    }

    /// The files and assets that show a redacted word, or its pixels.
    QStringList leaks()
    {
        QStringList found;
        for (const QString &folder : {m_desk.path("out"), originFolder()})
            found += m_finder.filesShowing(m_redacted, folder);
        const QJsonObject assets = m_dlcs.assets();
        for (const QString &id : assets.keys()) {
            if (m_finder.marksOfChecksum(assets[id]["sha256"].toString()).intersects(m_redacted))
                found.append("asset:" + id);
        }
        return found;
    }

    /// Those of them that `recto check` does not name.
    QStringList unnamedLeaks()
    {
        QStringList found = leaks();
        if (found.isEmpty())
            return found;
        QStringList named;
        for (const QJsonValue problem : problems())
            named += problem["copies"].toVariant().toStringList();
        found.removeIf([&](const QString &leak) { return isAmong(leak, named); });
        return found;
    }

    /// Runs the commands that the findings give.
    void applyRemedies()
    {
        static const QRegularExpression call("`recto (withdraw[^`]*--revealing[^`]*)`");
        QStringList calls;
        for (const QJsonValue problem : problems())
            calls.append(call.match(problem["message"].toString()).captured(1));
        calls.removeAll("");
        calls.removeDuplicates();
        for (const QString &each : std::as_const(calls)) {
            if (each.contains("--exports")) {
                run(each.split(' '));
                continue;
            }
            for (const bool toDlcs : {false, true})
                run(each.split(' ') + optionsOf(toDlcs));
        }
    }

    /// With every file back and every page included, so that nothing hides by being absent.
    void publishEverything()
    {
        for (const int mark : std::exchange(m_away, {}))
            move(mark, false);
        addFolders();
        QStringList ids;
        for (const Item &item : m_desk.workspace().items()) {
            m_desk.workspace().edit(item.key, [](Item &stored) {
                // The ids that a split has kept may be those that its pages would take.
                stored.naming.formats[Field::Id] = "all-{file}";
                setExcluded(stored, allPagesOf(stored), false);
                uncropPages(stored, allPagesOf(stored), SetBy::Nobody);
            });
            ids.append(item.id);
        }
        submit(false, ids);
    }

    /// Those that the site must show by then.
    QStringList marksMissingFromSite()
    {
        QStringList missing;
        for (int mark = 0; mark < markCount; ++mark) {
            if (!m_everRedacted.contains(mark) &&
                m_finder.filesShowing({mark}, m_desk.path("out/site")).isEmpty())
                missing.append(stemOf(mark));
        }
        return missing;
    }

private:
    static constexpr int markCount = 4;
    static QString stemOf(int mark) { return QString(mark < 3 ? "a/p%1" : "b/p%1").arg(mark); }
    static int markOf(const Page &page) { return page.file.section('.', 0, -2).right(1).toInt(); }

    template <typename Value>
    Value pick(const QList<Value> &values)
    {
        if (values.isEmpty())
            throw Error("there is none");
        return values[m_random.bounded(values.size())];
    }

    bool tossCoin() { return m_random.bounded(2) == 0; }
    QString originFolder() const { return m_dlcs.destination(Route::Folder).originFolder; }

    QStringList optionsOf(bool toDlcs) const
    {
        return toDlcs ? m_dlcs.options(Route::Folder) + QStringList{"--site", "out/beside"}
                      : QStringList{"--site", "out/site"};
    }

    Run run(const QStringList &arguments)
    {
        Run result = m_desk.recto(arguments);
        m_story.append(QString("recto %1 → %2").arg(arguments.join(' ')).arg(result.status));
        if (result.status != 0)
            m_story.append("  " + result.err.right(300));
        return result;
    }

    QJsonArray problems() const
    {
        const QJsonObject report = m_desk.recto({"check", "--quick", "--json"}).json();
        QJsonArray all = report["ofRemovedItems"].toArray();
        for (const QJsonValue item : report["items"].toArray()) {
            for (const QJsonValue problem : item["problems"].toArray())
                all.append(problem);
        }
        return all;
    }

    /// A site's file is named by the link of an item that has it.
    bool isAmong(const QString &leak, const QStringList &named) const
    {
        const QString name = leak.section(leak.startsWith("asset:") ? ':' : '/', -1);
        const QString site =
            m_desk.path("out/") + leak.mid(m_desk.path("out/").size()).section('/', 0, 0);
        return std::any_of(named.begin(), named.end(), [&](const QString &address) {
            if (!leak.startsWith(m_desk.path("out/")))
                return address.endsWith('/' + name);
            const QString page = QUrl(address).toLocalFile();
            if (!page.startsWith(site + "/items/"))
                return address == leak;
            const QString folder = QFileInfo(page).path();
            const QByteArray place = leak.mid(site.size()).section('/', 0, 2).toUtf8();
            return leak.startsWith(folder + '/') ||
                   readFile(folder + "/manifest.json").contains(place);
        });
    }

    void addFolders()
    {
        run(QStringList{"add", "a", "b"} + m_addOptions);
        m_waysBack.clear();
    }

    void convertAll()
    {
        for (const Item &item : m_desk.workspace().items()) {
            if (item.waitingCount() > 0)
                m_desk.recto({"edit", item.id});
        }
    }

    void editAnyPage(const QString &what, const std::function<void(Item &, const Page &)> &change)
    {
        const Item item = pick(m_desk.workspace().items());
        const Page page = pick(item.pages);
        m_story.append(
            QString("%1: %2, p%3%4").arg(what, item.id).arg(markOf(page)).arg(page.halfLetter()));
        const QSet<int> redacted = m_redacted;
        ItemChange step{item};
        step.after = m_desk.workspace().edit(item.key, [&](Item &stored) { change(stored, page); });
        m_waysBack.append([this, step, redacted] {
            m_desk.workspace().edit(step.after.key,
                                    [&step](Item &stored) { step.inverse().applyTo(stored); });
            m_redacted = redacted;
        });
        if (m_random.bounded(3) > 0)
            convertAll();
    }

    void redact()
    {
        convertAll();
        std::optional<int> mark;
        editAnyPage("redact", [&](Item &item, const Page &page) {
            if (!decodedSizeOf(item, page))
                throw Error("its size is not known");
            // With room for any slant.
            const QRect box = PictureArea{markedBox(), markedScanSize()}
                                  .on(markedScanSize(), page.rotation)
                                  .toAlignedRect()
                                  .adjusted(-12, -12, 12, 12);
            redactPages(item, {page.key}, box, Measured::InSource);
            mark = markOf(page);
        });
        m_redacted.insert(mark.value());
        m_everRedacted.insert(mark.value());
    }

    void editPicture()
    {
        const int kind = m_random.bounded(5);
        const QStringList names{"turn", "straighten", "crop", "reset", "rejoin"};
        editAnyPage(names[kind], [&](Item &item, const Page &page) {
            if (kind == 0)
                rotatePages(item, {page.key}, pick<int>({90, 180}));
            else if (kind == 1)
                straightenPages(item, {page.key}, pick<double>({-2, 1.5}));
            else if (kind == 2)
                cropPages(item, {page.key}, {10, 10, pick<int>({150, 280}), 220},
                          Measured::InSource);
            else if (kind == 3)
                resetPreparation(item, {page.key});
            else
                rejoinPages(item, {page.key}, SetBy::Hand);
        });
    }

    /// The mark lies between the two lines. Of a half, this moves the gutter.
    void splitOpening()
    {
        const auto line = pick<double>({0.3, 0.85});
        editAnyPage(QString("split at %1").arg(line), [line](Item &item, const Page &page) {
            splitPages(item, {page.key}, line, Measured::InSource);
        });
    }

    void leaveOut()
    {
        editAnyPage("leave out or put back", [](Item &item, const Page &page) {
            setExcluded(item, {page.key}, !page.excluded);
        });
    }

    void regroupItems()
    {
        Workspace &workspace = m_desk.workspace();
        const Item item = pick(workspace.items());
        const Item other = pick(workspace.items());
        m_story.append(item.key == other.key ? "split " + item.id
                                             : "join " + item.id + " and " + other.id);
        const Regrouping done = item.key == other.key
                                    ? splitItem(workspace, item.key, {pick(item.pages).key})
                                    : joinItems(workspace, {item.key, other.key});
        m_waysBack.append([this, done] { regroup(m_desk.workspace(), done.inverse()); });
    }

    void undo()
    {
        m_story.append("undo");
        if (!m_waysBack.isEmpty())
            m_waysBack.takeLast()();
    }

    /// A file may come back as a copy, with another time.
    void move(int mark, bool isAway)
    {
        for (const QString suffix : {".png", ".xml"}) {
            const QString home = m_desk.path(stemOf(mark) + suffix);
            const QString away = m_desk.path("away-" + QString::number(mark) + suffix);
            if (isAway || tossCoin())
                QFile::rename(isAway ? home : away, isAway ? away : home);
            else if (QFile::copy(away, home))
                QFile::remove(away);
        }
    }

    void moveFile()
    {
        const int mark = m_away.isEmpty() ? m_random.bounded(3) : *m_away.begin();
        const bool isAway = !m_away.remove(mark);
        if (isAway)
            m_away.insert(mark);
        m_story.append(QString(isAway ? "move p%1 away" : "put p%1 back").arg(mark));
        move(mark, isAway);
        addFolders();
    }

    void removeAndAdd()
    {
        run({"remove", pick(m_desk.workspace().items()).id});
        addFolders();
    }

    QStringList someIds()
    {
        return tossCoin() ? QStringList() : QStringList(pick(m_desk.workspace().items()).id);
    }

    void submit(bool toDlcs, const QStringList &ids)
    {
        run(QStringList{"submit", "--convert"} + ids + optionsOf(toDlcs));
    }

    void submitSome()
    {
        const bool toDlcs = tossCoin();
        submit(toDlcs, someIds());
    }

    void withdraw()
    {
        const QStringList what = tossCoin() ? QStringList("--removed") : someIds();
        run(QStringList{"withdraw", "--yes"} + what + optionsOf(tossCoin()));
    }

    void exportSome()
    {
        const auto kind = pick<QString>(
            {"static", "workbench", "derivatives", "mets", "text", "pdf", "islandora-book"});
        convertAll();
        run(QStringList{"export", "--as", kind, "--to", "out/" + kind + '/', "--base-url",
                        "https://a.example"} +
            someIds());
    }

    Desk m_desk;
    StandInDlcs m_dlcs;
    QRandomGenerator m_random;
    MarkFinder m_finder;
    QStringList m_addOptions;
    QSet<int> m_redacted;
    QSet<int> m_everRedacted;
    QSet<int> m_away;
    QList<std::function<void()>> m_waysBack;
    QStringList m_story;
};

} // namespace

class HidingPropertyTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    /// HIDING_SEEDS=5-200 plays those instead.
    void eachCopyIsGoneOrNamed_data()
    {
        QTest::addColumn<int>("seed");
        const QString seeds = qEnvironmentVariable("HIDING_SEEDS", "1-4");
        for (int seed = seeds.section('-', 0, 0).toInt(); seed <= seeds.section('-', -1).toInt();
             ++seed)
            QTest::addRow("%d", seed) << seed;
    }

    void eachCopyIsGoneOrNamed()
    {
        QFETCH(int, seed);
        constexpr int stepsToARemedy = 10;
        HidingPlay play(seed);
        const auto faultIn = [&play](const QStringList &leaks) {
            if (!leaks.isEmpty())
                qInfo().noquote() << play.story();
            return leaks.mid(0, 3).join(' ');
        };
        QCOMPARE(faultIn(play.marksMissingFromSite()), QString());
        for (int step = 1; step <= 3 * stepsToARemedy; ++step) {
            play.step();
            QCOMPARE(faultIn(play.unnamedLeaks()), QString());
            if (step % stepsToARemedy != 0)
                continue;
            play.applyRemedies();
            QCOMPARE(faultIn(play.leaks()), QString());
        }
        play.publishEverything();
        QCOMPARE(faultIn(play.leaks()), QString());
        QCOMPARE(faultIn(play.marksMissingFromSite()), QString());
    }
};

RECTO_SUITE(HidingPropertyTest)

} // namespace recto::test

#include "HidingPropertyTest.moc"

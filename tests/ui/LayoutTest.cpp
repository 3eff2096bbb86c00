#include "tests/support/Books.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"
#include "tests/support/Window.h"
#include "ui/MainWindow.h"
#include "ui/common/Section.h"
#include "ui/items/ItemList.h"
#include "ui/pages/PageArea.h"
#include "ui/panels/Inspector.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QTranslator>

namespace recto::test {

class LayoutTest : public QObject
{
    Q_OBJECT

    static bool isControl(const QWidget *widget)
    {
        return widget &&
               (qobject_cast<const QAbstractButton *>(widget) ||
                qobject_cast<const QLabel *>(widget) || qobject_cast<const QLineEdit *>(widget) ||
                qobject_cast<const QComboBox *>(widget) ||
                qobject_cast<const QAbstractSpinBox *>(widget));
    }

    static bool isCut(const QWidget *control)
    {
        const auto *label = qobject_cast<const QLabel *>(control);
        if (label && label->wordWrap())
            return control->height() < label->heightForWidth(control->width());
        const bool needsItsWidth = label || qobject_cast<const QAbstractButton *>(control);
        return control->height() < control->minimumSizeHint().height() ||
               (needsItsWidth && control->width() < control->minimumSizeHint().width());
    }

    /// The inspector's controls that are cut off, or lie over another.
    QStringList faults() const
    {
        waitUntilStored(m_window->session());
        settleLayouts();
        const ui::Inspector &inspector = m_window->inspector();
        const QRect room(0, 0, inspector.viewport()->width(), inspector.widget()->height());
        QStringList found;
        QRegion taken;
        for (const QWidget *control : inspector.widget()->findChildren<QWidget *>()) {
            if (!control->isVisible() || !isControl(control) || isControl(control->parentWidget()))
                continue;
            const QRect place(control->mapTo(inspector.widget(), QPoint()), control->size());
            if (isCut(control) || !room.contains(place) || taken.intersects(place))
                found.append(control->objectName() + ' ' + control->property("text").toString());
            taken += place;
        }
        return found;
    }

private Q_SLOTS:
    void initTestCase()
    {
        m_desk = std::make_unique<Desk>();
        saveScans(*m_desk, "scans", {"1.png", "2.png"});
        m_desk->add(savePlainPdf(m_desk->path("book.pdf"), 2));
        m_desk->add(m_desk->path("scans"));
    }

    void cleanup() { m_window.reset(); }

    void nothingIsClippedOrOverlaps_data()
    {
        QTest::addColumn<QString>("language");
        QTest::addColumn<QSize>("size");
        for (const char *language : {"en", "de", "fr"}) {
            for (const QSize size : {QSize(1024, 640), QSize(1280, 720), QSize(1920, 1080)})
                QTest::addRow("%s at %d", language, size.width()) << language << size;
        }
    }

    void nothingIsClippedOrOverlaps()
    {
        QFETCH(QString, language);
        QFETCH(QSize, size);
        QTranslator catalogue;
        QVERIFY(language == "en" ||
                catalogue.load(QCoreApplication::applicationDirPath() + "/../recto_" + language));
        QCoreApplication::installTranslator(&catalogue);
        m_window = std::make_unique<ui::MainWindow>(m_desk->workspaceFolder());
        m_window->resize(size);
        m_window->show();
        for (ui::Section *section : m_window->inspector().findChildren<ui::Section *>())
            section->setOpen(true);
        for (const Item &item : m_desk->workspace().items()) {
            waitUntilStored(m_window->session());
            m_window->itemList().select(item.key);
            for (const char *name : {"access", "format"}) {
                auto *choice = child<QComboBox>(m_window.get(), name);
                for (const int index : {1, 2, 0}) {
                    choice->setCurrentIndex(index);
                    Q_EMIT choice->activated(index);
                    QCOMPARE(faults().join('|'), "");
                    QVERIFY(m_window->findChild<QWidget *>("iiif-img")->isVisible());
                }
            }
        }
        for (int tab = 0; tab < m_window->pageArea().count(); ++tab) {
            m_window->pageArea().setCurrentIndex(tab);
            m_window->pageArea().textAction()->setChecked(true);
            QCOMPARE(faults().join('|'), "");
            QCOMPARE(m_window->size(), size);
        }
    }

private:
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<ui::MainWindow> m_window;
};

RECTO_SUITE(LayoutTest)

} // namespace recto::test

#include "LayoutTest.moc"

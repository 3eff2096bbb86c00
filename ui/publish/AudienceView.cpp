#include "ui/publish/AudienceView.h"

#include "ui/common/Widgets.h"
#include "ui/items/ItemDelegate.h"
#include "ui/session/AccessWords.h"
#include "ui/session/Thumbnails.h"

#include <QGridLayout>
#include <QPainter>

namespace recto::ui {
namespace {

constexpr int mostCovers = 3;

class CoverRow : public QWidget
{
public:
    CoverRow(const QList<Item> &items, Thumbnails &thumbnails)
        : m_items(items.mid(0, mostCovers))
        , m_thumbnails(thumbnails)
    {
        setFixedSize(int(m_items.size()) * (side + 4), side);
        connect(&thumbnails, &Thumbnails::arrived, this, qOverload<>(&QWidget::update));
    }

protected:
    void paintEvent(QPaintEvent *) override
    {
        QPainter painter(this);
        for (int index = 0; index < m_items.size(); ++index)
            paintCover(painter, {index * (side + 4), 0, side, side}, m_items[index], m_thumbnails,
                       colourOf(Tone::Quiet));
    }

private:
    static constexpr int side = 72;

    QList<Item> m_items;
    Thumbnails &m_thumbnails;
};

QString titlesInWords(const QList<Item> &items)
{
    QStringList titles;
    int pages = 0;
    for (const Item &item : items) {
        if (titles.size() < mostCovers)
            titles.append(item.label());
        pages += item.includedCount();
    }
    const int others = int(items.size() - titles.size());
    return (others == 0
                ? titles.join(", ")
                : AudienceView::tr("%1 and %n more", nullptr, others).arg(titles.join(", "))) +
           " · " + AudienceView::tr("%n page(s)", nullptr, pages);
}

} // namespace

AudienceView::AudienceView(Thumbnails &thumbnails)
    : m_thumbnails(thumbnails)
{
}

void AudienceView::setItems(const QList<Item> &items, bool isForSiteAlone)
{
    qDeleteAll(findChildren<QWidget *>(Qt::FindDirectChildrenOnly));
    delete layout();
    QMap<QString, QList<Item>> audiences;
    for (const Item &item : items)
        audiences[audienceInWords(item.delivery, isForSiteAlone)].append(item);

    auto *grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(4);
    grid->setColumnStretch(1, 1);
    QFont strong = font();
    strong.setBold(true);
    int row = 0;
    for (auto audience = audiences.cbegin(); audience != audiences.cend(); ++audience, row += 2) {
        auto *who = new Note(audience.key(), Tone::Plain);
        who->setObjectName("audience");
        who->setFont(strong);
        who->setAlignment(Qt::AlignBottom);
        auto *what = new Note(titlesInWords(audience.value()));
        what->setAlignment(Qt::AlignTop);
        grid->addWidget(new CoverRow(audience.value(), m_thumbnails), row, 0, 2, 1);
        grid->addWidget(who, row, 1);
        grid->addWidget(what, row + 1, 1);
    }
}

} // namespace recto::ui

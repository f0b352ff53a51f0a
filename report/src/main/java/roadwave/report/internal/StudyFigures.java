package roadwave.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import roadwave.report.internal.figure.Figure;
import roadwave.report.internal.figure.LineFigure;
import roadwave.results.internal.study.Answers;
import roadwave.results.internal.study.FigureSettings;
import roadwave.results.internal.study.StudyResults;

/** All figures of a study, and which of them are drawn. Those that say nothing keep only their data. */
final class StudyFigures {
    private final Map<String, Figure> byName = new LinkedHashMap<>();
    private final List<Figure> ofAnswers;
    private final List<Figure> declared;
    private final List<Section> standard = new ArrayList<>();

    StudyFigures(StudyResults results, Answers answers, List<FigureSettings> extra) {
        ofAnswers = add(withValues(new AnswerFigures(answers, results.manifest()).all()));
        declared = add(Stream.concat(extra.stream(), results.manifest().figures().stream())
                .flatMap(settings -> new SweepFigure(results, settings).draw().stream())
                .toList());
        Curves curves = Curves.standard(results);
        var radio = new RadioFigures(curves);
        var relevance = new Relevance(curves);
        addSection("Delivery", relevance, radio.ofDelivery(), new GeoFigures(curves).all());
        addSection("Age", relevance, radio.ofAge(), radio.ofLateCams());
        addSection("Channel", relevance, List.of(radio.busyRatio()), new ChannelFigures(curves).all());
        var platoons = new PlatoonFigures(curves);
        List<Integer> telling = platoons.tellingPoints();
        addSection("Driving", relevance, platoons.at(telling), List.of());
        add(platoons.at(curves.points().stream()
                .filter(point -> !telling.contains(point))
                .toList()));
    }

    List<Figure> all() {
        return List.copyOf(byName.values());
    }

    List<Figure> drawn() {
        return Stream.concat(Stream.of(ofAnswers, declared), standard.stream().map(Section::figures))
                .flatMap(List::stream)
                .toList();
    }

    List<Figure> ofAnswers() {
        return ofAnswers;
    }

    List<Figure> declared() {
        return declared;
    }

    List<Section> standard() {
        return standard;
    }

    private void addSection(String title, Relevance relevance, List<LineFigure> first, List<LineFigure> more) {
        var telling = new ArrayList<LineFigure>();
        for (LineFigure figure :
                withValues(Stream.concat(first.stream(), more.stream()).toList())) {
            if (byName.putIfAbsent(figure.name(), figure) == null
                    && relevance.saysSomething(figure)
                    && telling.stream().noneMatch(earlier -> Relevance.looksLike(earlier, figure))) {
                telling.add(figure);
            }
        }
        if (!telling.isEmpty()) {
            standard.add(new Section(title, List.copyOf(telling)));
        }
    }

    /** The first of a name wins. */
    private List<Figure> add(List<? extends Figure> figures) {
        var added = new ArrayList<Figure>();
        for (Figure figure : figures) {
            if (byName.putIfAbsent(figure.name(), figure) == null) {
                added.add(figure);
            }
        }
        return added;
    }

    private static List<LineFigure> withValues(List<LineFigure> figures) {
        return figures.stream()
                .filter(figure -> figure.values().findAny().isPresent())
                .toList();
    }
}

// SPDX-License-Identifier: GPL-3.0-or-later

#include "Flume.H"
#include "flume/SurfaceEquations.H"
#include "flume/linearTheory.H"

#include <boost/numeric/odeint/stepper/runge_kutta_dopri5.hpp>

#include <cfenv>
#include <deque>
#include <sstream>

namespace babenko
{
namespace
{

//- The share of the modes that the filter spares. The rest are the tail.
constexpr double resolved = 0.65;

constexpr std::size_t mostModes = std::size_t(1) << 17;

//- The sizes are 2 and 3 times the powers of 2, for which FFTs are quickest
std::size_t moreModes(const std::size_t modes)
{
    return modes % 3 ? modes / 2 * 3 : modes / 3 * 4;
}

std::size_t fewerModes(const std::size_t modes)
{
    return modes % 3 ? modes / 4 * 3 : modes / 3 * 2;
}

//- A step that is too long may overflow, and is then rejected. That must not
//  stop a program that traps floating-point errors, as OpenFOAM does.
class Untrapped
{
    std::fenv_t saved_{};

public:
    Untrapped()
    {
        std::feholdexcept(&saved_);
    }

    Untrapped(const Untrapped&) = delete;
    Untrapped& operator=(const Untrapped&) = delete;

    ~Untrapped()
    {
        std::fesetenv(&saved_);
    }
};

std::string breakingMessage(const double x, const double time)
{
    std::ostringstream message;
    message.precision(4);
    message << "the wave breaks at x = " << x << ", at time " << time;
    return message.str();
}

//- With the bed as the flume has it
FlumeRequest checked(FlumeRequest request)
{
    const auto positive = [](const double value)
    { return value > 0 && std::isfinite(value); };

    if (!positive(request.g) || !positive(request.height)
        || !positive(request.to - request.from) || !(request.length >= 0)
        || !std::isfinite(request.startTime))
    {
        throw RangeError(
            "a flume needs gravity and a height above 0, a finite start time, "
            "and 'to' beyond 'from'");
    }
    request.checkTolerance();
    if (request.incident && request.leftWall)
    {
        throw RangeError("no wave can come in through a wall");
    }
    if (!(request.bed.shoalsTo(0, request.from) > request.to))
    {
        throw RangeError("the bed under a flume must be wet");
    }

    const Bed bed = request.bed.between(request.from, request.to);
    const std::vector<BedPoint> corners = bed.corners();
    if (!corners.empty()
        && ((request.leftWall && corners[0].x <= request.from)
            || (request.rightWall && corners.back().x >= request.to)))
    {
        throw RangeError("the bed must be level at a wall");
    }
    request.bed = corners.empty() ? Bed(bed.depth(request.from)) : Bed(corners);
    return request;
}

//- The nodes are even in depths. Where the waves come in, they have this many
//  in the depth that they stir.
std::size_t spillingModes(const FlumeRequest& request, const BedMap& map)
{
    constexpr double perStirred = 13;

    const double depths = alongBed(
        request.bed,
        map.left(),
        map.left() + map.length(),
        [](const double depth) { return 1 / depth; });
    const std::size_t modes = quickSize(
        perStirred * depths * request.bed.depth(request.from)
        / request.stirredDepth(request.from));
    if (modes > mostModes)
    {
        throw RangeError("the flume is too long for a sea");
    }
    return modes;
}

} // namespace

BreakingError::BreakingError(const double where, const double when)
    : std::runtime_error(breakingMessage(where, when)),
      x(where),
      time(when)
{
}

//- Steps by the pair of Dormand & Prince, J. Comput. Appl. Math. 6 (1980)
class Flume::Run
{
    using Stepper = boost::numeric::odeint::runge_kutta_dopri5<SurfaceSeries>;

    struct Instant
    {
        double time;
        SurfaceSeries series;

        //- The next step to try
        double step;
    };

    //- The quartic in time that a step followed, from its constant term up
    struct Step
    {
        double start;
        double length;
        std::shared_ptr<Strip> strip;
        std::array<SurfaceSeries, 5> terms;
    };

    FlumeRequest request_;
    std::shared_ptr<const Bed> bed_;
    std::shared_ptr<const BedMap> map_;

    //- The least stirred depth at the ends
    double depth_;

    //- Of the surface. It is never beyond the BedMap's digits.
    double allowed_;

    //- Enough for the zones, and so as not to miss the start
    std::size_t leastModes_ = 64;

    std::unique_ptr<SurfaceEquations> equations_;
    Stepper stepper_;

    Instant start_;
    Instant now_;
    SurfaceSeries rate_;
    Work work_{};

    std::deque<Step> steps_;

    //- Steps are kept for this long before the latest time that was asked for
    double keep_;
    double latest_ = 0;

    void setModes(std::size_t modes, bool starting);

    //- One step, as long as its error allows
    Step advance(bool starting);

    //- Change the resolution if the tail is too great, or needlessly small
    void adapt(bool starting);

    //- Whether a tail that is too great may have more modes. Throws
    //  BreakingError if the surface is too steep for any number.
    bool mayRefine(bool wanted) const;

public:
    explicit Run(FlumeRequest request);

    const FlumeRequest& request() const
    {
        return request_;
    }

    Work work() const
    {
        return work_;
    }

    //- To the start, or to a time that a later one will have forgotten
    void rewind(double wanted);

    FlumeState at(double time);
};

Flume::Run::Run(FlumeRequest request)
    : request_(checked(std::move(request))),
      bed_(std::make_shared<Bed>(request_.bed)),
      map_(std::make_shared<BedMap>(
          request_.bed,
          request_.from
              - (request_.leftWall ? 0 : request_.zoneLength(request_.from)),
          request_.to
              + (request_.rightWall ? 0 : request_.zoneLength(request_.to)))),
      depth_(std::min(
          request_.stirredDepth(request_.from),
          request_.stirredDepth(request_.to))),
      allowed_(std::max(request_.tolerance * request_.height, 1e-10 * depth_)),
      keep_(std::sqrt(depth_ / request_.g))
{
    const double depths = map_->length() / request_.stirredDepth(request_.from);
    if (depths > 10000)
    {
        throw RangeError("a flume may be up to 10,000 depths long");
    }
    while (static_cast<double>(leastModes_) < 2 * depths)
    {
        leastModes_ = moreModes(leastModes_);
    }
    if (request_.spills)
    {
        leastModes_ = spillingModes(request_, *map_);
    }

    // The map that fits the start is found by drawing a level surface to it
    now_ = {0, SurfaceSeries(2 * leastModes_), 0.1};
    now_.series[0] =
        (bed_->depth(request_.from) + bed_->depth(request_.to)) / 2;
    setModes(leastModes_, true);
    const double settled = 5 + std::log(now_.series[0] / allowed_);
    while (now_.time < settled)
    {
        advance(true);
        adapt(true);
    }

    start_ = {request_.startTime, now_.series, 0.1 * keep_};
    rewind(start_.time);
}

void Flume::Run::rewind(const double wanted)
{
    now_ = start_;
    if (request_.memory > 0 && wanted - request_.memory > start_.time)
    {
        now_.time = wanted - request_.memory;
    }
    latest_ = now_.time;
    steps_.clear();
    work_ = {};
    setModes(now_.series.size() / 2, false);
}

void Flume::Run::setModes(const std::size_t modes, const bool starting)
{
    equations_ = std::make_unique<SurfaceEquations>(request_, *map_, modes);
    stepper_ = Stepper();
    now_.series = withModes(now_.series, modes);
    equations_->rates(now_.series, rate_, now_.time, starting);
    work_.mostModes = std::max(work_.mostModes, modes);
}

Flume::Run::Step Flume::Run::advance(const bool starting)
{
    const Untrapped untrapped;
    const auto rates =
        [&](const SurfaceSeries& series, SurfaceSeries& rate, const double time)
    { equations_->rates(series, rate, time, starting); };

    const std::size_t size = now_.series.size();
    const SurfaceSeries& old = now_.series;
    SurfaceSeries next(size);
    SurfaceSeries nextRate(size);
    SurfaceSeries error(size);

    // Still water shows no error, however long the step
    const double longest = starting ? 1 : 1.5 / equations_->fastestRate();

    double dt = 0;
    for (double excess = 2; !(excess <= 1);)
    {
        dt = std::min(now_.step, longest);
        if (request_.memory > 0 && !starting)
        {
            // Runs that started apart come to take the same steps
            const double span = 8 * longest;
            const double left =
                span * std::floor(now_.time / span + 1 + 1e-6) - now_.time;
            dt = left / std::ceil(left / dt - 1e-6);
        }
        if (dt < 1e-6 * longest)
        {
            throw ConvergenceError("the flume's surface is no longer smooth");
        }
        stepper_.do_step(
            rates, old, rate_, now_.time, next, nextRate, dt, error);

        excess = equations_->size(error, old[0], 0) / (0.03 * allowed_);
        now_.step = dt
            * (excess < 1e3 ? std::min(0.85 * std::pow(excess, -0.2), 2.0)
                            : 0.2);
    }

    SurfaceSeries& middle = error;
    stepper_.calc_state(0.5 * dt, middle, old, rate_, 0.0, next, nextRate, dt);

    Step step{now_.time, dt, equations_->strip(), {}};
    step.terms.fill(old);
    for (std::size_t i = 0; i < size; ++i)
    {
        // What the line along the first rate leaves: half way, at the end, and
        // of the rate at the end
        const double first = dt * rate_[i];
        const double a = middle[i] - old[i] - first / 2;
        const double b = next[i] - old[i] - first;
        const double c = dt * nextRate[i] - first;

        step.terms[1][i] = first;
        step.terms[2][i] = 16 * a - 5 * b + c;
        step.terms[3][i] = -32 * a + 14 * b - 3 * c;
        step.terms[4][i] = 16 * a - 8 * b + 2 * c;
    }

    now_.time += dt;
    now_.series.swap(next);
    rate_.swap(nextRate);
    ++work_.steps;

    if (request_.spills && !starting)
    {
        const std::array<double, 2> power =
            equations_->power(now_.series, rate_);
        work_.energyGiven += dt * power[0];
        work_.energyLost -= dt * power[1];
    }
    return step;
}

void Flume::Run::adapt(const bool starting)
{
    if (request_.spills)
    {
        return;
    }

    const auto tail = [&](const std::size_t modes)
    {
        return equations_->size(
            now_.series, now_.series[0], resolved * static_cast<double>(modes));
    };

    const std::size_t modes = now_.series.size() / 2;
    const double present = tail(modes);
    const bool refine = mayRefine(present > allowed_);
    work_.tail = std::max(work_.tail, present / request_.height);

    if (refine)
    {
        setModes(moreModes(modes), starting);
    }
    else if (
        !starting && modes > leastModes_
        && tail(fewerModes(modes)) < allowed_ / 10)
    {
        setModes(fewerModes(modes), starting);
    }
}

bool Flume::Run::mayRefine(const bool wanted) const
{
    // No steady wave has a slope of over 0.59. A crest that becomes a corner
    // has over 0.4, and needs ever more nodes.
    constexpr double steepest = 1;
    constexpr double steep = 0.3;

    // Nodes in a depth. On a gentle surface only ripples could want more, and
    // they are left to the filter.
    constexpr double mostIfSteep = 400;
    constexpr double mostIfGentle = 50;

    const SurfaceNodes& nodes = equations_->nodes();
    const auto slopeOf = [](const Complex& tangent)
    { return std::abs(tangent.imag()) / std::max(tangent.real(), 1e-9); };
    const auto worst = std::max_element(
        nodes.zU.begin(),
        nodes.zU.end(),
        [&](const Complex& a, const Complex& b)
        { return slopeOf(a) < slopeOf(b); });

    const Strip& strip = *equations_->strip();
    const double stirred = stirredPart(now_.series[0], request_.length);
    const double slope = slopeOf(*worst);
    const bool exhausted = strip.modes() >= mostModes
        || strip.spacing() * (slope > steep ? mostIfSteep : mostIfGentle)
            < stirred;

    if (slope > steepest || (wanted && exhausted && slope > steep))
    {
        throw BreakingError(
            nodes.z[static_cast<std::size_t>(worst - nodes.zU.begin())].real(),
            now_.time);
    }
    return wanted && !exhausted;
}

FlumeState Flume::Run::at(double time)
{
    constexpr std::size_t mostKept = 256;

    if (!std::isfinite(time))
    {
        throw RangeError("a flume's time must be finite");
    }
    time = std::max(time, start_.time);
    if (!steps_.empty() && time < steps_.front().start)
    {
        keep_ = std::max(keep_, 2 * (latest_ - time));
        rewind(time);
    }
    else if (request_.memory > 0 && time > now_.time + 2 * request_.memory)
    {
        rewind(time);
    }
    latest_ = std::max(latest_, time);

    while (steps_.empty() || now_.time < time)
    {
        if (!steps_.empty())
        {
            adapt(false);
        }
        steps_.push_back(advance(false));
        while (steps_.size() > mostKept
               || (steps_.size() > 1 && steps_[1].start < latest_ - keep_))
        {
            steps_.pop_front();
        }
    }

    const Step& step = *std::find_if(
        steps_.rbegin(),
        steps_.rend(),
        [=](const Step& s) { return s.start < time || &s == &steps_.front(); });
    const double s = (time - step.start) / step.length;

    SurfaceSeries series(step.terms[0].size());
    for (std::size_t i = 0; i < series.size(); ++i)
    {
        for (std::size_t k = step.terms.size(); k-- > 0;)
        {
            series[i] = series[i] * s + step.terms[k][i];
        }
    }
    return {bed_, map_, step.strip, request_.g, std::move(series)};
}

Flume::Flume(FlumeRequest request)
    : run_(std::make_unique<Run>(std::move(request)))
{
}

Flume::Flume(Flume&&) noexcept = default;
Flume& Flume::operator=(Flume&&) noexcept = default;
Flume::~Flume() = default;

const FlumeRequest& Flume::request() const
{
    return run_->request();
}

FlumeState Flume::at(const double time)
{
    return run_->at(time);
}

void Flume::rewind()
{
    run_->rewind(request().startTime);
}

Flume::Work Flume::work() const
{
    return run_->work();
}

} // namespace babenko

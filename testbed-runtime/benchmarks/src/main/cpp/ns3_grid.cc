// The work of scenarios/grid.yaml on ns-3's lr-wpan module.
// Usage: ns3_grid SIDE SECONDS. Prints the frames on the air, and the CPU seconds from building the network to the end.
#include <ns3/core-module.h>
#include <ns3/lr-wpan-module.h>
#include <ns3/mobility-module.h>
#include <ns3/network-module.h>
#include <ns3/propagation-module.h>
#include <ns3/single-model-spectrum-channel.h>

#include <cstdio>
#include <cstdlib>
#include <ctime>

using namespace ns3;

namespace {
constexpr uint16_t kPan = 7;
constexpr uint32_t kPayloadBytes = 50;
constexpr double kSpacingM = 30, kIntervalS = 4, kDrainS = 5;
// Motebed too leaves out signals 10 dB below the noise floor.
constexpr double kMaxLossDb = 117;

unsigned long frames;
double trafficS;

Mac16Address Address16(uint32_t index) {
  uint8_t bytes[2] = {uint8_t((index + 1) >> 8), uint8_t(index + 1)};
  Mac16Address address;
  address.CopyFrom(bytes);
  return address;
}

void SendLater(Ptr<LrWpanNetDevice> from, uint32_t to, Ptr<ExponentialRandomVariable> gaps);

void Send(Ptr<LrWpanNetDevice> from, uint32_t to, Ptr<ExponentialRandomVariable> gaps) {
  McpsDataRequestParams request;
  request.m_dstPanId = kPan;
  request.m_dstAddr = Address16(to);
  request.m_txOptions = TX_OPTION_ACK;
  from->GetMac()->McpsDataRequest(request, Create<Packet>(kPayloadBytes));
  SendLater(from, to, gaps);
}

void SendLater(Ptr<LrWpanNetDevice> from, uint32_t to, Ptr<ExponentialRandomVariable> gaps) {
  Time gap = Seconds(gaps->GetValue(kIntervalS, 0));
  if (Simulator::Now() + gap <= Seconds(trafficS)) {
    Simulator::ScheduleWithContext(from->GetNode()->GetId(), gap, &Send, from, to, gaps);
  }
}

void Count(Ptr<const Packet>) { frames++; }
void Ignore(McpsDataIndicationParams, Ptr<Packet>) {}
}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  uint32_t side = std::atoi(argv[1]);
  trafficS = std::atof(argv[2]);
  std::clock_t start = std::clock();

  auto channel = CreateObject<SingleModelSpectrumChannel>();
  channel->AddPropagationLossModel(CreateObject<LogDistancePropagationLossModel>());
  channel->SetPropagationDelayModel(CreateObject<ConstantSpeedPropagationDelayModel>());
  channel->SetAttribute("MaxLossDb", DoubleValue(kMaxLossDb));
  LrWpanSpectrumValueHelper spectra;
  for (uint32_t i = 0; i < side * side; i++) {
    auto device = CreateObject<LrWpanNetDevice>();
    device->SetChannel(channel);
    CreateObject<Node>()->AddDevice(device);
    auto place = CreateObject<ConstantPositionMobilityModel>();
    place->SetPosition(Vector(i % side * kSpacingM, i / side * kSpacingM, 0));
    device->GetPhy()->SetMobility(place);
    device->GetPhy()->SetTxPowerSpectralDensity(spectra.CreateTxPowerSpectralDensity(0, 11));
    device->GetPhy()->TraceConnectWithoutContext("PhyTxBegin", MakeCallback(&Count));
    device->GetMac()->SetShortAddress(Address16(i));
    device->GetMac()->SetPanId(kPan);
    device->GetMac()->SetMcpsDataIndicationCallback(MakeCallback(&Ignore));
    SendLater(device, i % side == side - 1 ? i - 1 : i + 1, CreateObject<ExponentialRandomVariable>());
  }
  Simulator::Stop(Seconds(trafficS + kDrainS));
  Simulator::Run();
  std::printf("%lu %.3f\n", frames, double(std::clock() - start) / CLOCKS_PER_SEC);
  Simulator::Destroy();
}

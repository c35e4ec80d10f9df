inline float3 channel_mixer(float3 color, constant ChannelMixerParams& p) {
  return color.r * float3(p.redFromRed, p.greenFromRed, p.blueFromRed) +
         color.g * float3(p.redFromGreen, p.greenFromGreen, p.blueFromGreen) +
         color.b * float3(p.redFromBlue, p.greenFromBlue, p.blueFromBlue) +
         float3(p.redOffset, p.greenOffset, p.blueOffset);
}

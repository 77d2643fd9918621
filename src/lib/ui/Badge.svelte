<script lang="ts" module>
  // The mark tells the tones apart where colour does not.
  const MARKS = { good: '✓', error: '✕', warning: '▲', notice: '●', plain: '–' };
  export type Tone = keyof typeof MARKS;
</script>

<script lang="ts">
  let { tone, text }: { tone: Tone; text: string } = $props();
</script>

<span class={tone}><i aria-hidden="true">{MARKS[tone]}</i>{text}</span>

<style>
  span {
    display: inline-flex;
    align-items: center;
    gap: 4px;
    padding: 0 7px;
    border-radius: 10px;
    font-size: 12px;
    font-weight: 500;
    line-height: 20px;
    white-space: nowrap;
    background: var(--wash);
    color: var(--muted);
  }
  i {
    font-style: normal;
    font-size: 10px;
  }
  .good {
    background: var(--good-wash);
    color: var(--good);
  }
  .error {
    background: var(--error-wash);
    color: var(--error);
  }
  .warning {
    background: var(--warning-wash);
    color: var(--warning);
  }
  .notice {
    background: var(--accent-wash);
    color: var(--accent);
  }
</style>

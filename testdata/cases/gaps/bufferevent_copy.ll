; ModuleID = 'testdata/cases/gaps/bufferevent_copy.c'
source_filename = "testdata/cases/gaps/bufferevent_copy.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@job = dso_local global i32 0, align 4, !dbg !0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !14 {
  %1 = alloca [2 x ptr], align 16
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
    #dbg_declare(ptr %1, !18, !DIExpression(), !25)
  %4 = call ptr @event_base_new(), !dbg !26
  %5 = getelementptr inbounds [2 x ptr], ptr %1, i64 0, i64 0, !dbg !27
  %6 = call i32 @bufferevent_pair_new(ptr noundef %4, i32 noundef 0, ptr noundef %5), !dbg !28
  %7 = getelementptr inbounds [2 x ptr], ptr %1, i64 0, i64 1, !dbg !29
  %8 = load ptr, ptr %7, align 8, !dbg !29
  %9 = call i32 @bufferevent_enable(ptr noundef %8, i16 noundef signext 2), !dbg !30
    #dbg_declare(ptr %2, !31, !DIExpression(), !33)
  store ptr @job, ptr %2, align 8, !dbg !33
    #dbg_declare(ptr %3, !34, !DIExpression(), !35)
  store ptr null, ptr %3, align 8, !dbg !35
  %10 = getelementptr inbounds [2 x ptr], ptr %1, i64 0, i64 0, !dbg !36
  %11 = load ptr, ptr %10, align 16, !dbg !36
  %12 = call i32 @bufferevent_write(ptr noundef %11, ptr noundef %2, i64 noundef 8), !dbg !37
  %13 = getelementptr inbounds [2 x ptr], ptr %1, i64 0, i64 1, !dbg !38
  %14 = load ptr, ptr %13, align 8, !dbg !38
  %15 = call i64 @bufferevent_read(ptr noundef %14, ptr noundef %3, i64 noundef 8), !dbg !39
  %16 = load ptr, ptr %3, align 8, !dbg !40
  call void @MAYALIAS(ptr noundef %16, ptr noundef @job) #2, !dbg !41
  ret i32 0, !dbg !42
}

declare i32 @bufferevent_pair_new(ptr noundef, i32 noundef, ptr noundef) #1

declare ptr @event_base_new() #1

declare i32 @bufferevent_enable(ptr noundef, i16 noundef signext) #1

declare i32 @bufferevent_write(ptr noundef, ptr noundef, i64 noundef) #1

declare i64 @bufferevent_read(ptr noundef, ptr noundef, i64 noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!6, !7, !8, !9, !10, !11, !12}
!llvm.ident = !{!13}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "job", scope: !2, file: !3, line: 6, type: !5, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/bufferevent_copy.c", directory: ".", checksumkind: CSK_MD5, checksum: "93a70e0df762ee088ac2ba1fdc0d2fb6")
!4 = !{!0}
!5 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!6 = !{i32 7, !"Dwarf Version", i32 5}
!7 = !{i32 2, !"Debug Info Version", i32 3}
!8 = !{i32 1, !"wchar_size", i32 4}
!9 = !{i32 8, !"PIC Level", i32 2}
!10 = !{i32 7, !"PIE Level", i32 2}
!11 = !{i32 7, !"uwtable", i32 2}
!12 = !{i32 7, !"frame-pointer", i32 2}
!13 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!14 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 7, type: !15, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !17)
!15 = !DISubroutineType(types: !16)
!16 = !{!5}
!17 = !{}
!18 = !DILocalVariable(name: "pair", scope: !14, file: !3, line: 8, type: !19)
!19 = !DICompositeType(tag: DW_TAG_array_type, baseType: !20, size: 128, elements: !23)
!20 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !21, size: 64)
!21 = !DICompositeType(tag: DW_TAG_structure_type, name: "bufferevent", file: !22, line: 113, flags: DIFlagFwdDecl)
!22 = !DIFile(filename: "/usr/include/event2/bufferevent.h", directory: "", checksumkind: CSK_MD5, checksum: "15bb43c26b2c9058b6c64d44779c7263")
!23 = !{!24}
!24 = !DISubrange(count: 2)
!25 = !DILocation(line: 8, column: 23, scope: !14)
!26 = !DILocation(line: 9, column: 24, scope: !14)
!27 = !DILocation(line: 9, column: 45, scope: !14)
!28 = !DILocation(line: 9, column: 3, scope: !14)
!29 = !DILocation(line: 10, column: 22, scope: !14)
!30 = !DILocation(line: 10, column: 3, scope: !14)
!31 = !DILocalVariable(name: "sent", scope: !14, file: !3, line: 11, type: !32)
!32 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !5, size: 64)
!33 = !DILocation(line: 11, column: 8, scope: !14)
!34 = !DILocalVariable(name: "got", scope: !14, file: !3, line: 11, type: !32)
!35 = !DILocation(line: 11, column: 22, scope: !14)
!36 = !DILocation(line: 12, column: 21, scope: !14)
!37 = !DILocation(line: 12, column: 3, scope: !14)
!38 = !DILocation(line: 13, column: 20, scope: !14)
!39 = !DILocation(line: 13, column: 3, scope: !14)
!40 = !DILocation(line: 14, column: 12, scope: !14)
!41 = !DILocation(line: 14, column: 3, scope: !14)
!42 = !DILocation(line: 15, column: 1, scope: !14)
